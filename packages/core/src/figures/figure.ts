import type { PatchState } from "../model/results.js";
import type { Scenario } from "../model/scenario.js";
import type { Chart } from "./chart.js";

/** A row of an output table, keyed by its header. NA is NaN; TRUE and FALSE are booleans. */
export type Row = Record<string, number | string | boolean>;

/** The name of an output file, without `.csv`. */
export type TableName = string;

/** What one of a figure's scenarios produced. */
export interface Outcome {
  /** As it was run, with the user's `--set` applied. Derive curves from this, not from constants. */
  scenario: Scenario;
  /** Empty if the scenario did not record it. A swept object is written as JSON. */
  table(name: TableName): Row[];
  /** The end of run 1, for a scenario that records patches. */
  patchState?: PatchState;
}

/** By the names of the figure's scenarios. */
export type Outcomes = Record<string, Outcome>;

export interface Verdict {
  holds: boolean;
  /** It does not hold, but the evidence is not against it either: sampling error cannot decide. */
  unclear?: boolean;
  /** The numbers behind the verdict, with their sampling error where they have one. */
  measured: string;
}

export interface Claim {
  /** What is tested, in our words. */
  claim: string;
  /** What the source reports. */
  paper: string;
  /**
   * `source` (the default) if the source states it and it could fail here; `construction` if the
   * equations or the set-up make it true; `ours` for our own statement, functions or second reading.
   */
  basis?: "source" | "construction" | "ours";
  check(outcomes: Outcomes): Verdict;
}

/** A published figure: what to run, how to draw it, and what its source says it shows. */
export interface Figure {
  /** `source/figure`, such as `chen2020/fig3`. */
  id: string;
  title: string;
  caption: string;
  /** Drawn from the source's words alone, without its figure or caption. */
  ours?: boolean;
  /** Each with a seed, under a name in kebab-case. `quick` ones take a few seconds in all. */
  scenarios(size: "published" | "quick"): Record<string, Scenario>;
  chart(outcomes: Outcomes): Chart;
  claims: Claim[];
  /** Further tables to save beside the figure, such as fits. */
  tables?(outcomes: Outcomes): Record<string, Row[]>;
}
