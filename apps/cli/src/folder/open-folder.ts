import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "@coexist/core";
import { tableHeaders } from "@coexist/studies";
import type { Experiment } from "../input/experiment.js";
import { versions } from "../versions.js";
import { writeAtomically } from "./atomic-write.js";
import { UNFINISHED } from "./journal.js";
import { EVERYTHING, SET_UP, withLock } from "./lock.js";
import {
  type AnyManifest,
  FORMAT_VERSION,
  type Manifest,
  readManifest,
  writeManifest,
} from "./manifest.js";
import { removeOwnedFiles, requireFreeNames } from "./owned-files.js";

function newManifest(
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

/** How the folder's experiment differs from this one, in words; undefined if it is the same. */
function difference(
  earlier: AnyManifest,
  { scenario, packages, inputs }: Experiment,
): string | undefined {
  if ("figures" in earlier) return "it holds reproduced figures";
  const plain = (value: object): Record<string, unknown> =>
    JSON.parse(JSON.stringify({ replicates: 1, ...value })) as Record<string, unknown>;
  const changedKey = (a: Record<string, unknown>, b: Record<string, unknown>): string | undefined =>
    Object.keys({ ...a, ...b }).find((key) => !isDeepStrictEqual(a[key], b[key]));
  const key = changedKey(plain(earlier.scenario), plain(scenario));
  if (key)
    return `the scenario differs in "${key === "params" ? changedKey(plain(earlier.scenario.params), plain(scenario.params)) : key}"`;
  if (Object.keys(earlier.scenario.sweep ?? {}).join() !== Object.keys(scenario.sweep ?? {}).join())
    return "the scenario's sweep is in another order";
  const hashes = (files: readonly { path: string; sha256: string }[]): Record<string, string> =>
    Object.fromEntries(files.map(({ path, sha256 }) => [path, sha256]));
  const file = changedKey(hashes(earlier.inputs), hashes(inputs.read));
  if (file) return `the input file ${file} has changed`;
  const name = Object.keys(packages).find((one) => earlier.packages[one] !== packages[one]);
  return (
    name &&
    `it was run with version ${earlier.packages[name]} of ${name}, and this is ${packages[name]}`
  );
}

/** Refuses a folder that cannot take this experiment. Writes nothing. */
export function checkFolder(
  folder: string,
  experiment: Experiment,
  force: boolean = false,
): AnyManifest | undefined {
  let existing = resolve(folder);
  while (!existsSync(existing)) existing = dirname(existing);
  if (!statSync(existing).isDirectory())
    throw new InputError(`${existing} is a file; give --out a folder`);
  const earlier = readManifest(folder);
  const differs = earlier && !force && difference(earlier, experiment);
  if (differs) {
    const choices = `Choose another folder with --out, or replace them with --force${earlier.complete ? "" : ", or undo the change to continue them"}`;
    throw new InputError(
      `${folder} holds other ${earlier.complete ? "" : "unfinished "}results: ${differs}. ${choices}.`,
    );
  }
  const lost =
    earlier?.complete &&
    !force &&
    earlier.files.find((name) => name.endsWith(".csv") && !existsSync(join(folder, name)));
  if (lost)
    throw new InputError(
      `${join(folder, lost)} has been removed; run the scenario again with --force`,
    );
  if (!earlier || force)
    requireFreeNames(
      folder,
      [...newManifest(experiment, folder).files, "report.html", UNFINISHED],
      earlier,
    );
  return earlier;
}

/** Makes the folder this experiment's, or finds that it already is, and returns its manifest. */
export async function openFolder(
  folder: string,
  experiment: Experiment,
  force: boolean = false,
): Promise<Manifest> {
  const found = checkFolder(folder, experiment, force);
  if (found?.complete && !force) return found as Manifest;
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    throw ["EACCES", "EROFS", "EPERM", "ENOENT"].includes(code)
      ? new InputError(`${folder} cannot be created (${code}); choose another folder with --out`)
      : error;
  }
  return withLock(folder, force ? EVERYTHING : SET_UP, force ? 500 : 20_000, () => {
    const earlier = checkFolder(folder, experiment, force);
    const manifest = earlier && !force ? (earlier as Manifest) : newManifest(experiment, folder);
    // A replay in place reads the very copies that --force removes.
    const inside = ({ location }: { location: string }): boolean =>
      location.startsWith(resolve(folder) + sep);
    const held = new Map(
      force
        ? experiment.inputs.read
            .filter(inside)
            .map(({ path, location }) => [path, readFileSync(location)])
        : [],
    );
    if (earlier && force) removeOwnedFiles(folder, earlier);
    if (manifest !== earlier) writeManifest(folder, manifest);
    for (const { path, location } of experiment.inputs.read) {
      const copy = join(folder, manifest.inputs.find((input) => input.path === path)?.copy ?? "");
      const bytes = held.get(path);
      if (bytes) writeAtomically(copy, bytes);
      else if (!existsSync(copy)) {
        for (const needed of [dirname(copy), join(folder, UNFINISHED)])
          mkdirSync(needed, { recursive: true });
        copyFileSync(location, join(folder, UNFINISHED, "input"), constants.COPYFILE_FICLONE);
        renameSync(join(folder, UNFINISHED, "input"), copy);
      }
    }
    return manifest;
  });
}
