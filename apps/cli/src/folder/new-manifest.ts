import { basename, relative, sep } from "node:path";
import { tableHeaders } from "@coexist/studies";
import type { Experiment } from "../input/experiment.js";
import { versions } from "../versions.js";
import { FORMAT_VERSION, type Manifest } from "./manifest.js";

export function newManifest(
  { study, scenario, packages, inputs, warnings }: Experiment,
  folder: string,
): Manifest {
  const recorded = inputs.read.map(({ path, sha256, location }) => ({
    path,
    sha256,
    copy: `inputs/${sha256.slice(0, 8)}-${basename(path.replaceAll("\\", "/"))}`,
    original: relative(folder, location).replaceAll(sep, "/"),
  }));
  const tables = Object.keys(tableHeaders(study)).map((table) => `${table}.csv`);
  return {
    formatVersion: FORMAT_VERSION,
    complete: false,
    seed: scenario.seed,
    runs: study.runs,
    scenario,
    packages: { "@coexist/cli": versions["@coexist/cli"], ...packages },
    node: process.version,
    inputs: recorded,
    warnings,
    files: [...tables, ...new Set(recorded.map(({ copy }) => copy))],
  };
}
