import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { site } from "../../build/site-folder.js";
import { pages } from "../pages.js";
import { pageExamples } from "./page-examples.js";
import { runExamples } from "./run-examples.js";

vi.setConfig({ maxConcurrency: 2, testTimeout: 600_000 });

const fenced = (head: string, text: string) => `\`\`\`${head}\n${text}\n\`\`\`\n\n`;
const run = (markdown: string) => runExamples("page", pageExamples(markdown));

describe("every example of the manual runs", () => {
  // The API reference shows signatures, not programs.
  const found = pages
    .filter((page) => !page.startsWith("api/"))
    .map((page) => ({
      page,
      examples: pageExamples(readFileSync(join(site, `${page}.md`), "utf8")),
    }))
    .filter(({ examples }) => examples.length > 0);

  it.concurrent.for(found)("$page", async ({ page, examples }, { expect }) => {
    await expect(runExamples(page, examples)).resolves.toBeUndefined();
  });
});

describe("the runner of examples", () => {
  it.each([
    ["js", 'import { absent } from "@coexist/core";'],
    ["sh", "false\ntrue"],
    ["sh", "false | cat"],
    ["yaml", "# A comment\nmodel: mutualism\nparams: { dispersal: 7 }"],
    ["bash", "true"],
  ])("fails on a bad %s block, and names its line", async (language, text) => {
    await expect(run(`# Title\n\n${fenced(language, text)}`)).rejects.toThrow("page.md, line 3");
  });

  it("saves a named block for later ones, and skips only the block that is excused", async () => {
    const excused = `<!-- not run: it fails -->\n\n${fenced("sh", "false")}`;
    const page = fenced("csv [a.csv]", "x,y") + excused + fenced("sh", "grep x,y a.csv");
    expect(pageExamples(page).map(({ line }) => line)).toEqual([1, 11]);
    await expect(run(page)).resolves.toBeUndefined();
  });

  it("fails when the tutorial shows what was not printed", async () => {
    const page = pageExamples(fenced("sh", "echo A persists") + fenced("text", "B persists"));
    await expect(runExamples("guide/tutorial", page)).rejects.toThrow("printed:\nA persists");
  });

  it("finds included scenarios and indented blocks", () => {
    expect(
      pageExamples("<<< @/../../examples/a.yaml{2}\n\n1. Do\n   ```sh\n   ls\n   ```"),
    ).toEqual([
      { line: 1, language: "include", text: "../../examples/a.yaml" },
      { line: 4, language: "sh", text: "ls\n" },
    ]);
  });
});
