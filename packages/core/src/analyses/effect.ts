/** A swept value; an object is written as JSON. */
type Value = string | number | boolean;

/** How a quantity goes along a swept number. `none`: the runs show no effect. */
export type Trend = "none" | "rises" | "falls" | "peaks" | "dips" | "varies";

/** A quantity's trend, and where its mean over the runs is lowest and highest: of a noisy slope, its ends. */
export interface Course {
  trend: Trend;
  lowest: { at: Value; mean: number };
  highest: { at: Value; mean: number };
}

/** Neighbouring values of a swept number, or one treatment, with one outcome for a species. */
export interface Stretch {
  from: Value;
  to: Value;
  /** In most runs. */
  outcome: "persists" | "lost" | "uncertain";
  /** The share of these runs in which it persists. */
  persistence: number;
  /** For a treatment: whether that differs from the first treatment's by more than chance. */
  differs?: boolean;
}

export interface SpeciesEffect {
  name: string;
  persistence: Course;
  abundance: Course;
  /** With one swept path only. Values between two stretches have no clear outcome. */
  stretches?: Stretch[];
}

/** What one swept path does, averaged over any others. */
export interface Effect {
  path: string;
  /** The path in words, as it stands within a sentence. */
  title: string;
  kind: "number" | "treatment";
  /** The share of the variance in persistence that goes with this path alone, where chance cannot explain it. */
  importance: number;
  /** True if nothing was drawn at random, so that every difference is real. */
  exact: boolean;
  richness: Course;
  species: SpeciesEffect[];
  /** With one swept path only: for each analysis and finding, the values at which it is true of most runs. */
  remarks?: Record<string, Record<string, { from: Value; to: Value; always: boolean }[]>>;
}
