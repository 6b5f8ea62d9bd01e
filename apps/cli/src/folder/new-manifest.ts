import { basename, relative, sep } from "node:path";
import { tableHeaders } from "@coexist/studies";
import type { Experiment } from "../input/experiment.js";
import { versions } from "../versions.js";
import { FORMAT_VERSION, type Manifest } from "./manifest.js";

/** Work that is no study, as far as its folder must know it. */
export interface OtherWork extends Pick<Experiment, "packages" | "inputs" | "warnings"> {
  kind: "fit";
  scenario: { seed: number };
  runs: number;
  tables: string[];
}

/** What fills an output folder. */
export type Work = Experiment | OtherWork;

export function newManifest(work: Work, folder: string): Manifest {
  const { scenario, packages, inputs, warnings } = work;
  const { kind, runs, tables } =
    "study" in work
      ? { kind: undefined, runs: work.study.runs, tables: Object.keys(tableHeaders(work.study)) }
      : work;
  const recorded = inputs.read.map(({ path, sha256, location }) => ({
    path,
    sha256,
    copy: `inputs/${sha256.slice(0, 8)}-${basename(path.replaceAll("\\", "/"))}`,
    original: relative(folder, location).replaceAll(sep, "/"),
  }));
  return {
    formatVersion: FORMAT_VERSION,
    kind,
    complete: false,
    seed: scenario.seed,
    runs,
    scenario: scenario as Manifest["scenario"],
    packages: { "@coexist/cli": versions["@coexist/cli"], ...packages },
    node: process.version,
    inputs: recorded,
    warnings,
    files: [...tables.map((table) => `${table}.csv`), ...new Set(recorded.map(({ copy }) => copy))],
  };
}
