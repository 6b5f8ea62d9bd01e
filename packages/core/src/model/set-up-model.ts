import { loadEmpiricalValues } from "../distributions/varying-schema.js";
import type { FileOptions, Files } from "../input/files.js";
import { InputError } from "../input/input-error.js";
import { parseInput } from "../input/parse-input.js";
import { randomStream } from "../random/random.js";
import type { Model, RunContext, SetUpContext, Simulation } from "./model.js";

const refuse = ({ file }: FileOptions): Promise<never> =>
  Promise.reject(new InputError(`${file} cannot be read here; pass "files" from @coexist/formats`));
const noFiles: Files = { grid: refuse, matrix: refuse, network: refuse, table: refuse };
const ignore = (): void => {};

/** Checks `params` against the model's schema and sets the model up. */
export async function setUpModel(
  model: Model,
  params: unknown,
  { files = noFiles, warn = ignore, ignored = ignore }: Partial<SetUpContext> = {},
): Promise<Simulation> {
  const parsed = parseInput(model.parameters, params);
  const loaded = await loadEmpiricalValues(model.parameters, parsed, files);
  return model.setUp(loaded, { files, warn, ignored });
}

/** The context for one replicate of a simulation. */
export function runContext(
  seed: number,
  replicate: number = 1,
  { warn = ignore, observer }: Partial<Pick<RunContext, "warn" | "observer">> = {},
): RunContext {
  return {
    seed,
    replicate,
    warn,
    observer,
    random: (label) => randomStream(seed, replicate, label),
  };
}
