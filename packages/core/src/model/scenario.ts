import type { TableFile } from "../input/files.js";

/** One of `analysisNames`, or the name of a plugin's analysis. */
export type AnalysisName = string;

/** Evenly spaced values, both ends included. Under `sample`, a range needs no `count`. */
export interface SweepRange {
  from: number;
  to: number;
  count?: number;
  scale?: "linear" | "log";
  /** Rounds each value, for a parameter that must be a whole number. */
  round?: boolean;
}

/** A table of parameter values, such as a posterior. Replicate k takes row k. */
export interface DrawsFile extends TableFile {
  /** For a path, the column that holds it, or `none`. A column that is headed by a path needs no entry. */
  columns?: Record<string, string | number>;
}

/** An experiment, as a scenario file holds it. */
export interface Scenario {
  model: string;
  seed?: number;
  replicates?: number;
  params: Record<string, unknown>;
  /** Paths into `params`: `species.A.dispersal`, `species.*.dispersal`, `competition.1.2`. */
  sweep?: Record<string, unknown[] | SweepRange>;
  /** Takes `count` points from the swept ranges in place of every combination. */
  sample?: { method: "latin-hypercube"; count: number };
  draws?: DrawsFile;
  record?: ("series" | "patches" | "maps")[];
  recordEvery?: number;
  analyses?: AnalysisName[];
  /** How the figures look. It changes no result. */
  report?: {
    /** Words for a species, a swept path, a treatment, `abundance` or `time`. */
    labels?: Record<string, string>;
    /** Whether species' names are in italics. */
    italic?: boolean;
    /** Of each figure, in millimetres. */
    width?: number;
    /** A plot's height over its width. */
    aspect?: number;
  };
}
