import { type Command, InvalidArgumentError, Option } from "commander";

export interface OutputOptions {
  json?: boolean;
  quiet?: boolean;
}

export interface ScenarioOptions extends OutputOptions {
  set?: string[];
  seed?: number;
  replicates?: number;
  plugin?: string[];
}

/** Part `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface RunOptions extends ScenarioOptions {
  out?: string;
  workers?: number;
  report: boolean;
  maps?: boolean;
  force?: boolean;
  executor?: "local" | "slurm";
  shard?: Shard;
  shards?: number;
  partition?: string;
  time?: string;
  account?: string;
  memory?: string;
  qos?: string;
  constraint?: string;
  sbatch?: string[];
  detach?: boolean;
}

const MOST_WORKERS = 1024;
const MOST_SHARDS = 100_000;

function wholeNumber(
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      least < 0 ? "Give a whole number." : `Give a whole number from ${least} to ${most}.`,
    );
  };
}

export function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give K/N with K from 1 to N, such as 2/8.");
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Options of sbatch by which Coexist starts, finds and follows its tasks. */
const OWN_SBATCH_OPTIONS = "array job-name cpus-per-task wrap wait test-only quiet".split(" ");

function collectSbatchOption(option: string, earlier?: string[]): string[] {
  const name = /^--([a-z][\w-]*)(=|$)/.exec(option)?.[1];
  if (!name) throw new InvalidArgumentError("Give one long option, as in --sbatch=--nice=100.");
  if (OWN_SBATCH_OPTIONS.includes(name))
    throw new InvalidArgumentError(`Coexist decides --${name} itself; see --shards and --workers.`);
  return collect(option, earlier);
}

export function withPlugins(command: Command): Command {
  return command.option(
    "--plugin <module>",
    "load a third party's Model from a file or package",
    collect,
  );
}

export function withOutput(command: Command): Command {
  return command.option("--json", "print the answer as JSON").option("--quiet", "show no progress");
}

export function withSettings(command: Command, example: string): Command {
  return command
    .option("--set <path=value>", `change a parameter, such as ${example} (repeatable)`, collect)
    .option("--seed <number>", "seed of the random streams", wholeNumber(Number.MIN_SAFE_INTEGER));
}

export function withScenario(command: Command): Command {
  return withSettings(withOutput(withPlugins(command)), "species.A.dispersal=0.05").option(
    "--replicates <number>",
    "runs at each point of the sweep",
    wholeNumber(1, 1e8),
  );
}

export function withWorkers(command: Command): Command {
  return command.option(
    "--workers <number>",
    "threads to use (default: all cores; on Slurm, 1 for each task)",
    wholeNumber(1, MOST_WORKERS),
  );
}

export function withFolder(command: Command): Command {
  return withWorkers(command)
    .option("--out <folder>", "where to write (default: a folder under results/)")
    .option("--no-report", "write tables only")
    .option("--force", "replace the results that Coexist wrote in the folder");
}

export function withRunning(command: Command): Command {
  return withFolder(withScenario(command))
    .addOption(new Option("--executor <name>", "where to run").choices(["local", "slurm"]))
    .optionsGroup("With --executor slurm:")
    .option(
      "--shards <number>",
      "tasks in the job array (default: up to 16)",
      wholeNumber(1, MOST_SHARDS),
    )
    .option("--partition <name>", "passed to sbatch")
    .option("--time <limit>", "for each task, passed to sbatch")
    .option("--account <name>", "passed to sbatch")
    .option("--memory <size>", "for each task, passed to sbatch as --mem")
    .option("--qos <name>", "passed to sbatch")
    .option("--constraint <features>", "passed to sbatch")
    .option(
      "--sbatch <option>",
      "any other option, such as --sbatch=--mail-type=END (repeatable)",
      collectSbatchOption,
    )
    .option("--detach", "submit and return at once")
    .optionsGroup("Options:");
}
