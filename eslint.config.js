import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** Keeps the layers of docs/architecture.md apart. */
function forbidImports(folder, ...forbidden) {
  const pattern = { regex: `^(${forbidden.join("|")})`, message: `${folder}/ may not import it.` };
  return {
    files: [`${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
}

export default defineConfig(
  globalIgnores([
    "{.next,.keepsake,artifacts,cache,coverage,dist,test-results,playwright-report}/",
    "**/generated/",
    "**/*-env.d.ts",
  ]),
  typescript.configs.strict,
  typescript.configs.stylistic,
  { rules: { eqeqeq: "error" } },
  { files: ["{app,components}/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["{app,cli,components,indexer,lib,runtime,scripts,server}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  forbidImports("lib", "react", "next", "wagmi", "#components", "#cli"),
  forbidImports("indexer", "react", "next", "#components", "#cli"),
  forbidImports("cli", "react", "wagmi", "#components"),
  forbidImports("server", "react", "wagmi", "#components", "#cli"),
  forbidImports("components", "#cli"),
);
