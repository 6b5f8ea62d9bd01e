// An ESLint rule. Unlike the published ones it parses no other file in full, and counts `import type`.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import ts from "typescript";

/** @type {Map<string, string[]>} */
const known = new Map();

/** @type {(file: string, text: string) => string[]} */
const importsIn = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.m?js$/.test(fileName))
    .map(({ fileName }) => resolve(dirname(file), fileName))
    .flatMap((path) => [path.replace(/js$/, "ts"), path].find(existsSync) ?? []);

/** @type {import("eslint").Rule.RuleModule} */
export default {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      known.set(filename, importsIn(filename, sourceCode.text));
      const paths = new Map([[filename, basename(filename)]]);
      for (const [file, path] of paths) {
        if (!known.has(file)) known.set(file, importsIn(file, readFileSync(file, "utf8")));
        for (const next of known.get(file) ?? []) {
          const longer = `${path} → ${basename(next)}`;
          if (next === filename)
            return report({ loc: { line: 1, column: 0 }, message: `Import circle: ${longer}` });
          if (!paths.has(next)) paths.set(next, longer);
        }
      }
    },
  }),
};
