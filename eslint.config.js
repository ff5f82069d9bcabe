import { builtinModules } from "node:module";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** The rooms of lib/, from the bottom up. Each may import only those before it. */
const ROOMS = ["base", "chain", "site", "collection", "sheets", "issuer", "rewards", "holder"];
const LAYERS = ["app", "cli", "components", "indexer", "runtime", "scripts", "server"];
const FRAMEWORKS = ["react", "react-dom", "next", "wagmi", "@rainbow-me"];
const NODE = ["node:.*", ...builtinModules];

/** Keeps the layers of docs/architecture.md apart, whether an import is an alias or a path. */
function layer(folder, { mayImport = [], packages = [], rooms = [] }) {
  const layers = LAYERS.filter((name) => name !== folder && !mayImport.includes(name));
  const forbidden = [
    ...layers.map((name) => `(#|(\\.\\./)+)${name}`),
    ...rooms.map((name) => `(#lib/|(\\.\\./)+(lib/)?)${name}`),
    ...packages,
  ];
  const regex = `^(${forbidden.join("|")})(/|$)`;
  const message = `${folder}/ may not import it.`;
  const selector = `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002F")}/]`;
  return {
    files: [`${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
      "no-restricted-syntax": ["error", { selector, message }],
    },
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
  ROOMS.map((room, level) =>
    layer(`lib/${room}`, { packages: [...FRAMEWORKS, ...NODE], rooms: ROOMS.slice(level + 1) }),
  ),
  layer("runtime", { packages: FRAMEWORKS }),
  layer("indexer", { packages: FRAMEWORKS }),
  layer("cli", { mayImport: ["runtime"], packages: FRAMEWORKS }),
  layer("server", {
    mayImport: ["runtime"],
    packages: FRAMEWORKS.filter((name) => name !== "next"),
  }),
  layer("components", { packages: NODE }),
  layer("app", { mayImport: ["components"] }),
);
