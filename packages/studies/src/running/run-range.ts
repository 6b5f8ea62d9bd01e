import type { Cell, PatchState, RunPortrait, Simulation } from "@coexist/core";
import type { Hosting } from "@coexist/core/internal";
import type { Tally } from "../analysis/summarizer.js";
import type { Study } from "../study.js";
import { sweptCell } from "../tables/headers.js";
import { emitRunRows, type RowSink } from "../tables/run-rows.js";
import { type CompletedRun, executeRun } from "./execute-run.js";
import { namesYears, yearKindAt } from "./year-kinds.js";

/** Where the output of runs goes. */
export interface RunListener {
  row: RowSink;
  /** What a `Summarizer` needs, for consecutive runs of one sweep point. */
  tally?(tally: Tally): void;
  warn?(message: string): void;
  /** If present, run 1 is also observed for drawing. */
  portrait?(portrait: RunPortrait): void;
  /** Called for each run of a scenario that records maps. */
  maps?(run: number, species: string[], state: PatchState): void;
  /** Asked after each run. */
  shouldPause?(): boolean;
}

const pointOf = ({ replicates }: Study, run: number): number => Math.floor((run - 1) / replicates);

/** Records that a run failed, in the tables and in the tally. */
export function reportFailure(
  study: Study,
  run: number,
  message: string,
  listener: RunListener,
): void {
  const point = pointOf(study, run);
  const swept = study.sweep.valuesAt(point).map(sweptCell);
  listener.row(
    "failures",
    [run, run - point * study.replicates, ...swept],
    [message.replace(/\s+/g, " ")],
  );
  listener.tally?.({ point, species: [], abundance: [], persists: [], failed: 1 });
}

function addToTally(
  { analyses }: Study,
  tally: Tally,
  { species, result, findings, byChance = false }: CompletedRun,
): void {
  tally.byChance ||= byChance;
  for (let s = 0; s < species.length; s++) {
    tally.abundance.push(result.abundance[s]);
    tally.persists.push(Number(result.persists[s]));
  }
  findings.forEach(({ remarks = [], verdict, invades }, k) => {
    for (const remark of remarks) (tally.remarks ??= []).push([analyses[k].name, remark]);
    if (verdict) (tally.verdicts ??= []).push(verdict);
    if (invades) (tally.invades ??= []).push(...invades);
  });
}

const lastSetUp = new WeakMap<Study, { key: string; simulation: Promise<Simulation> }>();

/** Keeps the latest simulation, so that replicates in separate calls share one set-up. */
function simulationAt(
  study: Study,
  run: number,
  warn: (message: string) => void,
): Promise<Simulation | Error> {
  const point = pointOf(study, run);
  const draw = study.draws ? run - point * study.replicates : 1;
  let last = lastSetUp.get(study);
  if (last?.key !== `${point}/${draw}`) {
    const simulation = study.setUp(study.sweep.valuesAt(point), { warn }, draw);
    lastSetUp.set(study, (last = { key: `${point}/${draw}`, simulation }));
  }
  return last.simulation.catch((error: unknown) => error as Error);
}

/**
 * Does runs `first` to `last`, in order, and returns the last one done: earlier than `last` only if
 * the listener asked to pause. A run that fails gives a row of `failures`, and the rest go on.
 */
export async function runRange(
  study: Study,
  first: number,
  last: number,
  listener: RunListener,
): Promise<number> {
  const { model, replicates, scenario } = study;
  const warn = (message: string): void => listener.warn?.(message);
  const { hostFor, isOwnFault, watches = false } = listener as Partial<Hosting>;
  const [withSeries, withPatches, withMaps] = (["series", "patches", "maps"] as const).map(
    (name) => scenario.record?.includes(name) ?? false,
  );
  const withYears = withSeries && namesYears(study);
  let run = first;
  let paused = false;
  while (run <= last && !paused) {
    const point = pointOf(study, run);
    const swept: Cell[] = study.sweep.valuesAt(point).map(sweptCell);
    const simulation = await simulationAt(study, run, warn);
    const {
      species = [],
      threshold,
      duration,
      deterministicLimit,
    } = simulation as Partial<Simulation>;
    const tally: Tally = {
      point,
      species,
      abundance: [],
      persists: [],
      threshold,
      duration,
      deterministicLimit,
    };
    const end = study.draws ? run : Math.min(last, (point + 1) * replicates);
    for (; run <= end && !paused; run++) {
      const replicate = run - point * replicates;
      const leading = [run, replicate, ...swept];
      const host = hostFor?.(run);
      // Without a host to take them back, a series' rows wait until the run has succeeded.
      const held: Cell[][] = [];
      const kindAt =
        withYears && yearKindAt(simulation as Partial<Simulation>, scenario.seed, replicate);
      const onSeries = (time: number, abundance: ArrayLike<number>): void =>
        species.forEach((name, s) => {
          const cells = [time, name, abundance[s], ...(kindAt ? [kindAt(time)] : [])];
          if (host) listener.row("series", leading, cells);
          else held.push(cells);
        });
      let completed: CompletedRun | undefined;
      try {
        if (simulation instanceof Error) throw simulation;
        completed = executeRun(study, simulation, replicate, warn, {
          host,
          series: withSeries ? onSeries : undefined,
          portrait: run === 1 && listener.portrait !== undefined,
          progress: watches,
        });
      } catch (error) {
        if (isOwnFault?.(error)) throw error;
        reportFailure(study, run, error instanceof Error ? error.message : String(error), listener);
      }
      if (completed) {
        host?.enter("rows");
        for (const cells of held) listener.row("series", leading, cells);
        emitRunRows(completed, model, withPatches, leading, listener.row, host);
        addToTally(study, tally, completed);
        if (completed.portrait) listener.portrait?.(completed.portrait);
        const mapped = withMaps ? completed.result.patchState?.() : undefined;
        if (mapped?.space.kind === "grid") listener.maps?.(run, completed.species, mapped);
        else if (mapped) warn("patches have no grid to map; record patches in place of maps");
      }
      paused = listener.shouldPause?.() ?? false;
    }
    if (tally.abundance.length > 0) listener.tally?.(tally);
  }
  return run - 1;
}
