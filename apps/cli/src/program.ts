import { Command } from "commander";
import {
  parseShard,
  withFolder,
  withOutput,
  withPlugins,
  withRunning,
  withScenario,
  withSettings,
  withWorkers,
} from "./options.js";
import { versions } from "./versions.js";

/** Each command's code is loaded when it runs, so that --help answers at once. */
export function createProgram(): Command {
  const program = new Command("coexist")
    .description("Which competing species persist in a landscape, under what conditions, and why.")
    .version(versions["@coexist/cli"])
    .exitOverride();
  const command = (usage: string, description: string): Command =>
    program.command(usage).description(description);

  withRunning(command("run <scenario>", "run a scenario file, or replay a manifest.json"))
    .option("--no-maps", "leave out the files in maps/")
    .option("--shard <K/N>", "run only part K of N; join the parts with coexist merge", parseShard)
    .action(async (file, options) => (await import("./commands/run.js")).run(file, options));

  withFolder(
    withSettings(
      withOutput(command("fit <file>", "fit competition curves to field counts, or replay a fit")),
      "curve=ricker",
    ),
  ).action(async (file, options) => (await import("./commands/fit.js")).fit(file, options));

  withRunning(
    command("reproduce [figures...]", "reproduce figures, papers or all, and check their claims"),
  )
    .option("--quick", "a small version, for a first look")
    .option("--export", "write the scenario files instead of running them")
    .action(async (names, options) =>
      (await import("./commands/reproduce.js")).reproduce(names, options),
    );

  withPlugins(command("init <model> [file]", "write a commented scenario, or a fit, to start from"))
    .option("--out <file>", "where to write (default: MODEL.yaml; - prints it)")
    .option("--force", "replace the file if it exists")
    .action(async (id, file, options) =>
      (await import("./commands/init.js")).init(id, { out: file, ...options }),
    );

  withWorkers(
    withScenario(
      command("check <scenario>", "validate a scenario or a fit, and say how its files were read"),
    ),
  ).action(async (file, options) =>
    (await import("./input/open-scenario.js")).holdsFit(file)
      ? (await import("./fit/check-fit.js")).checkFit(file, options)
      : (await import("./commands/check.js")).check(file, options),
  );

  withScenario(command("threshold <scenario>", "find where an invasion growth rate crosses zero"))
    .requiredOption("--vary <path>", "the parameter to vary")
    .requiredOption("--between <numbers...>", "the two ends of the interval to search")
    .requiredOption("--species <name>", "the invader")
    .action(async (file, options) =>
      (await import("./commands/threshold.js")).threshold(file, options),
    );

  withOutput(command("status <folder>", "show the progress of an output folder")).action(
    async (folder, options) => (await import("./commands/status.js")).status(folder, options),
  );

  withOutput(
    withPlugins(command("merge <folder>", "join finished shards into tables and a report")),
  )
    .option("--no-report", "write tables only")
    .option("--no-maps", "leave out the files in maps/")
    .action(async (folder, options) =>
      (await import("./commands/merge.js")).merge(folder, options),
    );

  withWorkers(
    withOutput(
      withPlugins(command("report <folder>", "draw a finished folder's figures and report again")),
    ),
  )
    .option(
      "--set <path=value>",
      "change their look, such as report.italic=true (repeatable)",
      (one, earlier: string[] = []) => [...earlier, one],
    )
    .action(async (folder, options) =>
      (await import("./commands/report.js")).report(folder, options),
    );

  withPlugins(command("models [model]", "list the models, or one model's parameters"))
    .option("--schema", "print the JSON Schema of a scenario, for editors")
    .option("--json", "print the list as JSON")
    .action(async (id, options) => (await import("./commands/models.js")).models(id, options));

  return program;
}
