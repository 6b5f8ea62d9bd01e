import { builtInAnalyses } from "./analyses/built-in.js";
import { measureAll } from "./analyses/measure-all.js";
import { isInputError } from "./input/input-error.js";
import type { Model, Observer, Simulation } from "./model/model.js";
import type { Invasion, RunResult } from "./model/results.js";
import { runContext, setUpModel } from "./model/set-up-model.js";
import type { SimulationResult } from "./plain/simulation-result.js";

/** One requirement on a model. `run` rejects if it is not met, so any test runner can use it. */
export interface ConformanceCheck {
  name: string;
  run(): Promise<void>;
}

/** A model's `simulateX` and `xInvasion`. */
export interface PlainFunctions {
  simulate(options: never): SimulationResult;
  invasion(options: never): Invasion[];
}

type Params = Record<string, unknown>;

function demand(condition: boolean | undefined, failure: string): void {
  if (!condition) throw new Error(failure);
}

function fingerprint({
  abundance,
  persists,
  speciesColumns,
  runColumns,
  patchState,
}: RunResult): string {
  const lists = (_: string, value: unknown): unknown =>
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  return JSON.stringify(
    [abundance, persists, speciesColumns, runColumns, patchState?.().abundance],
    lists,
  );
}

function demandAbundances(values: ArrayLike<number>, { species }: Simulation): void {
  demand(values.length === species.length, "there must be one abundance for each species");
  const wrong = Array.from(values).find((value) => !(Number.isFinite(value) && value >= 0));
  demand(wrong === undefined, `an abundance is ${wrong}`);
}

async function demandRefusal(model: Model, params: Params, key: string): Promise<void> {
  const error: unknown = await setUpModel(model, params).then(
    () => undefined,
    (reason: unknown) => reason,
  );
  demand(
    isInputError(error) && error.message.includes(key),
    `a bad "${key}" was not refused by name`,
  );
}

const requirements: Record<string, (model: Model, params: Params) => Promise<void>> = {
  async "gives finite, non-negative abundances and its declared columns"(model, params) {
    const simulation = await setUpModel(model, params);
    const result = simulation.run(runContext(1));
    demandAbundances(result.abundance, simulation);
    demand(result.persists.length === simulation.species.length, "persists must list each species");
    const keys = (columns: object = {}): string => Object.keys(columns).sort().join();
    demand(keys(result.speciesColumns) === keys(model.columns?.results), "results columns differ");
    demand(keys(result.runColumns) === keys(model.columns?.runs), "runs columns differ");
  },

  async "gives the same result for the same seed, whatever ran before"(model, params) {
    const fresh = fingerprint((await setUpModel(model, params)).run(runContext(7, 2)));
    const used = await setUpModel(model, params);
    used.run(runContext(7, 1));
    used.run(runContext(8, 2));
    demand(fingerprint(used.run(runContext(7, 2))) === fresh, "the results differ");
  },

  async "leaves its parameters unchanged"(model, params) {
    const parsed = model.parameters.parse(params);
    const before = JSON.stringify(parsed);
    const watched: Model = { ...model, setUp: (_, context) => model.setUp(parsed, context) };
    (await setUpModel(watched, params)).run(runContext(1));
    demand(JSON.stringify(parsed) === before, "the parameters were changed");
  },

  async "reports its course from start to end, without changing it"(model, params) {
    const simulation = await setUpModel(model, params);
    const unwatched = fingerprint(simulation.run(runContext(3)));
    const every = Math.ceil(simulation.duration / 7);
    const times: number[] = [];
    const observer: Observer = {
      every,
      observe(time, abundance) {
        demandAbundances(abundance, simulation);
        times.push(time);
      },
    };
    const watched = fingerprint(simulation.run(runContext(3, 1, { observer })));
    const expected = Array.from(
      { length: Math.ceil(simulation.duration / every) },
      (_, k) => k * every,
    );
    demand(
      times.join() === [...expected, simulation.duration].join(),
      `observed at ${times.join()}`,
    );
    demand(watched === unwatched, "being observed changed the result");
  },

  async "refuses bad parameters by name"(model, params) {
    await demandRefusal(model, { ...params, notAParameter: 1 }, "notAParameter");
    for (const key of Object.keys(params))
      await demandRefusal(model, { ...params, [key]: NaN }, key);
  },

  async "answers each analysis that it declares"(model, params) {
    const simulation = await setUpModel(model, params);
    for (const analysis of builtInAnalyses.filter(({ name }) => model.analyses?.includes(name))) {
      if (simulation.refusals?.[analysis.name]) continue;
      try {
        measureAll([analysis], { model, simulation, context: runContext(1) });
      } catch (cause) {
        // An example may be past the analysis's stated limit.
        if (isInputError(cause)) continue;
        throw new Error(`${analysis.name} is missing or incomplete`, { cause });
      }
    }
  },
};

async function demandAgreement(model: Model, params: Params, plain: PlainFunctions): Promise<void> {
  const simulation = await setUpModel(model, params);
  const { abundance, persists } = simulation.run(runContext(7, 2));
  const recordEvery = Math.ceil(simulation.duration / 2);
  const options = { ...params, seed: 7, replicate: 2, recordEvery } as never;
  const result = plain.simulate(options);
  const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  demand(same(result.species, simulation.species), "the species differ");
  demand(same(result.abundance, Array.from(abundance)), "the abundances differ");
  demand(same(result.persists, persists), "the species that persist differ");
  demand(same(result.series.at(-1)?.abundance, result.abundance), "the series ends elsewhere");
  const rates = (invasion: Invasion[] = []): string =>
    invasion.map(({ growthRate, standardError }) => [growthRate, standardError]).join();
  const { invasion } = simulation.analyse?.(runContext(7, 2), ["invasion"]) ?? {};
  demand(rates(plain.invasion(options)) === rates(invasion), "the invasion growth rates differ");
}

/**
 * The requirements that every model must meet, each applied to each of its examples. `plain`
 * functions, if it has any, must give a scenario's numbers for the same seed and replicate.
 */
export function conformanceChecks(model: Model, plain?: PlainFunctions): ConformanceCheck[] {
  demand(model.examples.length > 0, `${model.id} needs at least one example`);
  const checks = { ...requirements };
  if (plain) {
    checks["agrees with its plain functions"] = (_, params) =>
      demandAgreement(model, params, plain);
  }
  return model.examples.flatMap(({ title, params }) =>
    Object.entries(checks).map(([requirement, check]) => ({
      name: `${model.id} (${title}) ${requirement}`,
      run: () => check(model, structuredClone(params)),
    })),
  );
}
