import { readdirSync } from "node:fs";
import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import noImportCircles from "./scripts/no-import-circles.mjs";

const packages = readdirSync(new URL("packages", import.meta.url));

/** A package may import `core` and nothing else of ours; its source may not import Node. */
function boundaries(name) {
  const others = packages.filter((other) => other !== "core" && other !== name);
  const siblings = {
    regex: `^@coexist/(?!(core|${name})(/|$))|^(\\.\\./)+(packages/|apps/|(${others.join("|")})/(src|dist)/)`,
    message: "A package may import @coexist/core only. The apps put packages together.",
  };
  const node = {
    regex: `^(node:.*|${builtinModules.join("|")})$`,
    message: "Packages also run in a browser. Only apps/cli touches files and processes.",
  };
  const restrict = (files, patterns) => ({
    files: [files],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  });
  return [
    restrict(`packages/${name}/**`, [siblings]),
    restrict(`packages/${name}/src/**`, [siblings, node]),
  ];
}

export default defineConfig(
  globalIgnores(["**/dist", "**/*.generated.ts", "**/.vitepress/cache", ".tools", "results"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    plugins: { coexist: { rules: { "no-import-circles": noImportCircles } } },
    rules: {
      "coexist/no-import-circles": "error",
      eqeqeq: "error",
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random", message: "Use a named stream from @coexist/core." },
      ],
    },
  },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    ignores: ["**/test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["**/test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  packages.flatMap(boundaries),
);
