import { spawnSync } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { site } from "../../build/site-folder.js";
import { inScratchFolder, type ScratchFolder } from "../scratch-folder.js";
import { onPath, reportMissing } from "../tools.js";
import type { Example } from "./page-examples.js";

const repository = join(site, "../..");

/** Output and data. A block in any other language must be run, or excused. */
const NOT_PROGRAMS = ["text", "csv", "tsv", "json", "xml"];

const [rscript] = onPath("Rscript");
const python = [...onPath("python3"), "/usr/bin/python3"].find(
  (path) => spawnSync(path, ["-c", "import pandas"]).status === 0,
);

function furnish({ path }: ScratchFolder): void {
  const filter = (source: string) =>
    !["node_modules", "results", ".turbo"].includes(basename(source));
  cpSync(join(repository, "examples"), join(path, "examples"), { recursive: true, filter });
  symlinkSync(join(site, "node_modules"), join(path, "node_modules"));
  const plugin = "examples/plugin/node_modules";
  if (existsSync(join(repository, plugin)))
    symlinkSync(join(repository, plugin), join(path, plugin));
}

async function runExample(folder: ScratchFolder, example: Example) {
  const { line, language, text, name, appends } = example;
  const saved = (ending: string) => {
    const file = name ?? `line-${line}.${ending}`;
    folder.write(file, text);
    return file;
  };
  const runScenario = (file: string) => {
    // A scenario beside the example plugin is for that plugin's model.
    const isForPlugin = file.startsWith("examples/plugin/");
    const plugin = isForPlugin ? ["--plugin", "examples/plugin/lottery.js"] : [];
    return folder.run("coexist", "run", file, "--no-report", "--out", `checked/${line}`, ...plugin);
  };
  if (name && appends) return folder.write(name, folder.read(name) + text);
  if (name) folder.write(name, text);
  switch (language) {
    case "include":
      return runScenario(relative(repository, join(site, text)));
    case "yaml":
      return /^model:/m.test(text) && runScenario(saved("yaml"));
    case "js":
      return folder.run(process.execPath, saved("mjs"));
    case "sh":
      return folder.run("bash", "-e", "-o", "pipefail", "-c", text);
    case "r":
      return rscript ? folder.run(rscript, saved("R")) : reportMissing("Rscript");
    case "python":
      return python ? folder.run(python, saved("py")) : reportMissing("python3 with pandas");
    default:
      if (NOT_PROGRAMS.includes(language)) return undefined;
      throw new Error(
        `cannot run "${language}"; use js, sh, yaml, r, python or text, or excuse it`,
      );
  }
}

/** The tutorial is followed in an empty folder, and each line of output that it shows is printed. */
const isTutorial = (page: string): boolean => page === "guide/tutorial";

/** Runs a page's examples in order, in one folder that starts with a copy of examples/. */
export function runExamples(page: string, examples: Example[]): Promise<void> {
  return inScratchFolder(async (folder) => {
    if (!isTutorial(page)) furnish(folder);
    let printed = "";
    folder.write("package.json", '{ "type": "module" }');
    const commands = examples.filter(({ language }) => language === "sh").map(({ text }) => text);
    for (const example of examples) {
      // A scenario that one of the page's commands runs needs no second run.
      const { language, name, appends } = example;
      const file = language === "include" ? relative(repository, join(site, example.text)) : name;
      if (!appends && commands.some((text) => text.includes(`coexist run ${file}`))) {
        if (name) folder.write(name, example.text);
        continue;
      }
      const fail = (message: string): never => {
        throw new Error(`${page}.md, line ${example.line}: ${message}`);
      };
      if (isTutorial(page) && example.language === "text") {
        if (!example.text.split("\n").every((line) => printed.includes(line)))
          fail(`the command printed:\n${printed}`);
      }
      printed =
        (await runExample(folder, example).catch(({ message }: Error) => fail(message))) || "";
    }
  });
}
