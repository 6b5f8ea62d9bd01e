import type { Community } from "../outcomes/community.js";
import type { Outcomes } from "../outcomes/pair-outcomes.js";
import { designOf } from "../regression/design.js";
import type { Curve } from "../schema.js";
import type { FitPlan, Sample } from "./plan.js";
import { aicOf, communityOf, type SpeciesFit } from "./species-fit.js";
import { type FitTask, type FitTaskResult, performFitTask, type TaskResults } from "./tasks.js";

/** Everything that a fit found. Read it with `fitTables`, `fitInWords` and `fitCharts`. */
export interface Fit {
  plan: FitPlan;
  fits: SpeciesFit[];
  /** One for each group and curve. */
  communities: (Community & Outcomes)[];
  /** By how much one fit to all of a species' groups has a higher AIC than a fit for each. */
  poolings: { species: string; curve: Curve; excess: number }[];
}

/** Does a task, here or elsewhere. Its number, from 1, is the same in every run of a plan. */
export type FitPerformer = (
  task: FitTask,
  number: number,
) => FitTaskResult | Promise<FitTaskResult>;

interface Agenda {
  single: { sample: Sample; curve: Curve }[];
  pooled: { species: string; samples: Sample[]; curve: Curve }[];
  joint: { group: string; curve: Curve }[];
}

function agendaOf({ samples, curves, groups, species }: FitPlan): Agenda {
  const forEachCurve = <T>(items: readonly T[]): (T & { curve: Curve })[] =>
    items.flatMap((item) => curves.map((curve) => ({ ...item, curve })));
  const single = forEachCurve(samples.map((sample) => ({ sample }))).filter(
    ({ sample, curve }) => !sample.obstacles[curve],
  );
  const pooled = forEachCurve(species.map((name) => ({ species: name }))).map((item) => ({
    ...item,
    samples: samples.filter((own) => own.species === item.species && !own.obstacles[item.curve]),
  }));
  return {
    single,
    pooled: pooled.filter((item) => item.samples.length > 1),
    joint: forEachCurve(groups.map((group) => ({ group }))),
  };
}

/** How many tasks `runFit` will hand out. */
export function countFitTasks(plan: FitPlan): number {
  const { single, pooled, joint } = agendaOf(plan);
  return single.length + pooled.length + joint.length;
}

/** Fits every curve to every species of every group, and decides the pairs. */
export async function runFit(plan: FitPlan, perform: FitPerformer = performFitTask): Promise<Fit> {
  const { seed, priors, draws, facilitation, neighbours, errors } = plan;
  const { single, pooled, joint } = agendaOf(plan);
  const ask = async <Task extends FitTask>(
    task: Task,
    k: number,
  ): Promise<TaskResults[Task["kind"]]> =>
    (await perform(task, k + 1)) as TaskResults[Task["kind"]];

  const [fits, optima] = await Promise.all([
    Promise.all(
      single.map(async ({ sample, curve }, k): Promise<SpeciesFit> => {
        const label = JSON.stringify([sample.group, sample.species, curve]);
        const task = { design: sample.design, curve, facilitation, priors, draws, seed, label };
        return { sample, curve, ...(await ask({ kind: "species", ...task }, k)) };
      }),
    ),
    Promise.all(
      pooled.map(({ samples, curve }, k) => {
        const design = designOf(
          samples.flatMap(({ plants }) => plants),
          neighbours,
          errors,
        );
        return ask({ kind: "pooled", design, curve, facilitation }, single.length + k);
      }),
    ),
  ]);
  const communities = await Promise.all(
    joint.map(async ({ group, curve }, k) => {
      const own = fits.filter((fit) => fit.sample.group === group && fit.curve === curve);
      const community = communityOf(plan, group, curve, own);
      const outcomes = await ask(
        { kind: "pairs", ...community },
        single.length + pooled.length + k,
      );
      return { ...community, ...outcomes };
    }),
  );
  const poolings = pooled.map(({ species, curve }, k) => ({
    species,
    curve,
    excess: fits
      .filter((fit) => fit.sample.species === species && fit.curve === curve)
      .reduce((excess, fit) => excess - aicOf(fit), aicOf(optima[k])),
  }));
  return { plan, fits, communities, poolings };
}
