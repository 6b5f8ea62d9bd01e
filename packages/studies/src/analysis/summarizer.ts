import type { InvasionVerdict, Overview, SpeciesOverview } from "@coexist/core";
import jStat from "jstat";
import type { Study } from "../study.js";
import { sweptCell } from "../tables/headers.js";
import type { RowSink } from "../tables/run-rows.js";

const conditions = ["threshold", "duration", "deterministicLimit"] as const;

/** Consecutive runs of one sweep point, as JSON-safe lists: run by run, species within a run. */
export interface Tally extends Pick<Overview, (typeof conditions)[number]> {
  point: number;
  species: string[];
  abundance: number[];
  /** 1 or 0. */
  persists: number[];
  failed?: number;
  /** With the invasion analysis: a verdict for each run, and 1, −1 or 0 for each species in it. */
  verdicts?: InvasionVerdict[];
  invades?: number[];
  remarks?: [analysis: string, remark: string][];
}

/** Further remarks of one analysis are not counted, so that memory does not grow with the runs. */
const MOST_REMARKS = 500;

/**
 * Turns tallies, given in run order, into the rows of summary.csv and an overview. It works run by
 * run (Welford 1962), so neither its memory nor its rounding depends on how runs were batched.
 */
export class Summarizer {
  private readonly study: Study;
  private readonly sink: RowSink;
  private readonly overview: Overview = {
    completed: 0,
    failed: 0,
    together: 0,
    species: [],
    verdicts: {},
  };
  private readonly byName = new Map<string, SpeciesOverview>();
  private readonly criticalValues = new Map<number, number>();
  private point: number = -1;
  private count: number = 0;
  private moments: {
    overall: SpeciesOverview;
    mean: number;
    squares: number;
    persisted: number;
  }[] = [];

  constructor(study: Study, sink: RowSink) {
    this.study = study;
    this.sink = sink;
  }

  add(tally: Tally): void {
    const { point, species, abundance, persists, failed = 0, verdicts = [], invades } = tally;
    const { overview } = this;
    overview.failed += failed;
    if (abundance.length === 0) return;
    for (const key of conditions) {
      const agrees = overview.completed === 0 || overview[key] === tally[key];
      Object.assign(overview, { [key]: agrees ? tally[key] : undefined });
    }
    if (point !== this.point) this.startPoint(point, species);
    for (const verdict of verdicts)
      overview.verdicts[verdict] = (overview.verdicts[verdict] ?? 0) + 1;
    for (const [analysis, remark] of tally.remarks ?? []) {
      const counts = ((overview.remarks ??= {})[analysis] ??= {});
      if (Object.hasOwn(counts, remark)) counts[remark]++;
      else if (Object.keys(counts).length < MOST_REMARKS) counts[remark] = 1;
    }
    for (let at = 0; at < abundance.length;) {
      this.count++;
      overview.completed++;
      let richness = 0;
      for (const moment of this.moments) {
        const { overall } = moment;
        // A run that was skipped has NaN, which a journal turns into null.
        const value = abundance[at] ?? NaN;
        if (Number.isNaN(value)) moment.persisted = NaN;
        const deviation = value - moment.mean;
        moment.mean += deviation / this.count;
        moment.squares += deviation * (value - moment.mean);
        overall.meanAbundance += (value - overall.meanAbundance) / ++overall.runs;
        if (persists[at]) {
          richness++;
          moment.persisted++;
          overall.persisted++;
          if (invades?.[at] === -1) overall.presentButCannotInvade++;
        } else if (invades?.[at] === 1) overall.absentButInvades++;
        at++;
      }
      if (richness > 1) overview.together++;
    }
  }

  finish(): Overview {
    this.startPoint(-1, []);
    return { ...this.overview, species: [...this.byName.values()] };
  }

  private startPoint(point: number, species: readonly string[]): void {
    if (this.count > 0) this.emitPoint();
    this.point = point;
    this.count = 0;
    this.moments = species.map((name) => {
      const overall = this.byName.get(name) ?? {
        name,
        runs: 0,
        persisted: 0,
        meanAbundance: 0,
        presentButCannotInvade: 0,
        absentButInvades: 0,
      };
      this.byName.set(name, overall);
      return { overall, mean: 0, squares: 0, persisted: 0 };
    });
  }

  /** The interval is Student's, at 95%. One run has no spread: sd and interval are missing. */
  private emitPoint(): void {
    const { count } = this;
    const critical =
      this.criticalValues.get(count) ?? (count > 1 ? jStat.studentt.inv(0.975, count - 1) : NaN);
    this.criticalValues.set(count, critical);
    const swept = this.study.sweep.valuesAt(this.point).map(sweptCell);
    for (const { overall, mean, squares, persisted } of this.moments) {
      const deviation = Math.sqrt(squares / (count - 1));
      const reach = (critical * deviation) / Math.sqrt(count);
      this.sink("summary", swept, [
        overall.name,
        count,
        mean,
        deviation,
        mean - reach,
        mean + reach,
        persisted / count,
      ]);
    }
  }
}
