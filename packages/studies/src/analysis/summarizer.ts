import type { InvasionVerdict, Overview, SpeciesOverview } from "@coexist/core";
import jStat from "jstat";
import { EffectFinder } from "../effects/effect-finder.js";
import type { Study } from "../study.js";
import { sweptCell } from "../tables/headers.js";
import type { RowSink } from "../tables/run-rows.js";
import { Counter } from "./counter.js";

const conditions = ["threshold", "duration", "deterministicLimit"] as const;

/** Consecutive runs of one sweep point, as JSON-safe lists: run by run, species within a run. */
export interface Tally extends Pick<Overview, (typeof conditions)[number]> {
  point: number;
  species: string[];
  abundance: number[];
  /** 1 or 0. */
  persists: number[];
  failed?: number;
  /** Whether any of the runs drew on a random stream. */
  byChance?: boolean;
  /** With the invasion analysis: a verdict for each run, and 1, −1 or 0 for each species in it. */
  verdicts?: InvasionVerdict[];
  invades?: number[];
  remarks?: [analysis: string, remark: string][];
}

const MOST_KEPT = 20;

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
  private readonly effects: EffectFinder;
  private readonly outcomes = new Counter();
  private readonly remarks: Record<string, Counter> = Object.create(null);
  private byChance: boolean;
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
    this.effects = new EffectFinder(study.sweep);
    this.byChance = study.draws !== undefined;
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
    for (const [analysis, remark] of tally.remarks ?? [])
      (this.remarks[analysis] ??= new Counter()).add(remark);
    this.byChance ||= tally.byChance ?? true;
    // In the deterministic limit, invasion's remarks take the place of its verdicts.
    const ofInvasion = tally.deterministicLimit
      ? []
      : verdicts.map((verdict) => ["invasion", verdict] as const);
    this.effects.add(point, species, persists, abundance, [
      ...(tally.remarks ?? []),
      ...ofInvasion,
    ]);
    for (let at = 0; at < abundance.length;) {
      this.count++;
      overview.completed++;
      const survivors: string[] = [];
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
          survivors.push(overall.name);
          moment.persisted++;
          overall.persisted++;
          if (invades?.[at] === -1) overall.presentButCannotInvade++;
        } else if (invades?.[at] === 1) overall.absentButInvades++;
        at++;
      }
      if (survivors.length > 1) overview.together++;
      this.outcomes.add(JSON.stringify(survivors));
    }
  }

  finish(): Overview {
    this.startPoint(-1, []);
    const remarks = Object.entries(this.remarks).map(([analysis, counter]) => [
      analysis,
      Object.fromEntries(counter.commonest(MOST_KEPT)),
    ]);
    return {
      ...this.overview,
      species: [...this.byName.values()],
      outcomes: this.outcomes
        .commonest(MOST_KEPT)
        .map(([names, runs]) => ({ survivors: JSON.parse(names) as string[], runs })),
      effects: this.effects.finish(this.byChance),
      remarks: Object.fromEntries(remarks) as Overview["remarks"],
    };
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
