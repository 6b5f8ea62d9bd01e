import {
  appendFileSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { copyTree, packages, readJson, repository, run, scratchFolders, tool } from "./scratch.js";

const emptyFolder = scratchFolders();
const affected = ["@coexist/cli", "@coexist/docs", "@coexist/source-sink"];

async function copyWithTools() {
  const folder = await copyTree(emptyFolder());
  symlinkSync(join(repository, "node_modules"), join(folder, "node_modules"));
  return folder;
}

test("a changeset for one model bumps that model and the apps, and nothing else", async () => {
  const folder = await copyWithTools();
  for (const name of readdirSync(join(folder, ".changeset")))
    if (name.endsWith(".md")) rmSync(join(folder, ".changeset", name));
  writeFileSync(
    join(folder, ".changeset/one.md"),
    '---\n"@coexist/source-sink": minor\n---\n\nA change.\n',
  );
  await run(folder, "npm", "run", "release:version");
  const homes = [
    ...packages.map((name) => `packages/${name}`),
    "apps/cli",
    "apps/docs",
    "examples/plugin",
  ];
  const bumped = homes.filter(
    (home) =>
      readJson(folder, home, "package.json").version !==
      readJson(repository, home, "package.json").version,
  );
  expect(bumped.map((home) => readJson(folder, home, "package.json").name).sort()).toEqual(
    affected,
  );

  // The R package has the command line's version, before and after.
  const ofR = (root: string) =>
    /^Version: (.*)$/m.exec(readFileSync(join(root, "apps/r/DESCRIPTION"), "utf8"))?.[1];
  for (const root of [repository, folder])
    expect(ofR(root), "pnpm release:version sets it").toBe(
      readJson(root, "apps/cli", "package.json").version,
    );
});

test("turbo rebuilds and retests only what a change affects", async () => {
  const folder = await copyWithTools();
  const tasks = async () =>
    JSON.parse(await run(folder, tool("turbo"), "run", "build", "test", "--dry=json")).tasks;
  const before = new Set((await tasks()).map(({ hash }) => hash));
  appendFileSync(join(folder, "packages/source-sink/src/index.ts"), "\n");
  const changed = (await tasks())
    .filter(({ hash }) => !before.has(hash))
    .map(({ taskId }) => taskId);
  expect(changed.sort()).toEqual(affected.flatMap((name) => [`${name}#build`, `${name}#test`]));
});

test.each([
  ["@coexist/core", 0],
  ["@coexist/formats", 1],
  ["../../formats/src/index.js", 1],
  ["node:fs", 1],
])("a model that imports %s gets %i complaints from ESLint", async (specifier, count) => {
  const [{ messages }] = await new ESLint({ cwd: repository }).lintText(
    `import "${specifier}";\n`,
    { filePath: "packages/source-sink/src/new.ts" },
  );
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill("no-restricted-imports"));
});
