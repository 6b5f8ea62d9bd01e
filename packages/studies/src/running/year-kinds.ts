import { runContext, type RunPortrait, type Simulation } from "@coexist/core";
import type { Study } from "../study.js";

/** More spells than this are too narrow to draw, and more kinds too many to tell apart. */
const [MOST_SPELLS, MOST_KINDS] = [400, 8];

/** Whether the series says in which kind of year each abundance came about. */
export function namesYears({ scenario, sweep }: Pick<Study, "scenario" | "sweep">): boolean {
  return (
    scenario.params.years !== undefined || sweep.axes.some(({ path }) => /^years(\.|$)/.test(path))
  );
}

/** A function from ascending times to the kind of the year that ended then. */
export function yearKindAt(
  simulation: Partial<Simulation>,
  seed: number,
  replicate: number,
): (time: number) => string | undefined {
  const next = simulation.yearKinds?.(runContext(seed, replicate));
  let [reached, kind]: [number, string?] = [0];
  return (time) => {
    for (; next && reached < time; reached++) kind = next();
    return kind;
  };
}

/** The stretches of like years in a run, if they can be drawn. */
export function spellsOf(
  simulation: Simulation,
  seed: number,
  replicate: number,
): RunPortrait["spells"] {
  if (!simulation.yearKinds) return undefined;
  const kindAt = yearKindAt(simulation, seed, replicate);
  const spells: NonNullable<RunPortrait["spells"]> = [];
  for (let time = 1; time <= simulation.duration; time++) {
    const [kind = "", last] = [kindAt(time), spells.at(-1)];
    if (last?.kind === kind) last.to = time;
    else if (spells.push({ kind, from: time - 1, to: time }) > MOST_SPELLS) return undefined;
  }
  return spells.length > 1 && new Set(spells.map(({ kind }) => kind)).size <= MOST_KINDS
    ? spells
    : undefined;
}
