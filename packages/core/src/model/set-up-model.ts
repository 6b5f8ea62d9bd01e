import { loadEmpiricalValues } from "../distributions/varying-schema.js";
import type { FileOptions, Files } from "../input/files.js";
import { InputError, isInputError } from "../input/input-error.js";
import { parseInput } from "../input/parse-input.js";
import { overridingCells, unreachable } from "../paths/matrix-cells.js";
import { randomStream } from "../random/random.js";
import type { Model, RunContext, SetUpContext, Simulation } from "./model.js";

const refuse = ({ file }: FileOptions): Promise<never> =>
  Promise.reject(new InputError(`${file} cannot be read here; pass "files" from @coexist/formats`));
const noFiles: Files = { grid: refuse, matrix: refuse, network: refuse, table: refuse };
const ignore = (): void => {};

/** Only a matrix has cells for a path to reach, so other files do not know the key that it leaves. */
function parseParams(model: Model, params: unknown): unknown {
  try {
    return parseInput(model.parameters, params);
  } catch (error) {
    const stray = isInputError(error) && error.path?.at(-1) === "overrides";
    if (!stray || !error.detail.startsWith("unknown key")) throw error;
    throw new InputError(unreachable("this file"), error.path?.slice(0, -1));
  }
}

/** The arguments of the model's `setUp`. */
export async function readyToSetUp(
  model: Model,
  params: unknown,
  { files = noFiles, warn = ignore, ignored = ignore }: Partial<SetUpContext>,
): Promise<[params: unknown, context: SetUpContext]> {
  const loaded = await loadEmpiricalValues(model.parameters, parseParams(model, params), files);
  return [loaded, { files, warn, ignored }];
}

/** Checks `params` against the model's schema and sets the model up. */
export async function setUpModel(
  model: Model,
  params: unknown,
  context: Partial<SetUpContext> = {},
): Promise<Simulation> {
  const [loaded, whole] = await readyToSetUp(model, params, context);
  return overridingCells(whole.files, (files) => model.setUp(loaded, { ...whole, files }));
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
