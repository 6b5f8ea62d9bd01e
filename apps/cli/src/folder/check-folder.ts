import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "@coexist/core";
import { UNFINISHED } from "./journal.js";
import { type AnyManifest, readManifest } from "./manifest.js";
import { newManifest, type Work } from "./new-manifest.js";
import { requireFreeNames } from "./owned-files.js";

/** Releases whose journals have today's tables and columns, so that their runs can be continued. */
const CONTINUED = ["0.1.0"];

/** How the folder's experiment differs from this one, in words; undefined if it is the same. */
function difference(earlier: AnyManifest, work: Work): string | undefined {
  if ("figures" in earlier) return "it holds reproduced figures";
  const { kind, scenario, inputs } = newManifest(work, ".");
  const { packages } = work;
  if (earlier.kind !== kind) return earlier.kind ? "it holds a fit" : "it holds a model's runs";
  const plain = (value: object): Record<string, unknown> =>
    JSON.parse(JSON.stringify({ replicates: 1, ...value, report: undefined })) as Record<
      string,
      unknown
    >;
  const changedKey = (a: Record<string, unknown>, b: Record<string, unknown>): string | undefined =>
    Object.keys({ ...a, ...b }).find((key) => !isDeepStrictEqual(a[key], b[key]));
  const key = changedKey(plain(earlier.scenario), plain(scenario));
  if (key)
    return `the scenario differs in "${key === "params" ? changedKey(plain(earlier.scenario.params), plain(scenario.params)) : key}"`;
  if (Object.keys(earlier.scenario.sweep ?? {}).join() !== Object.keys(scenario.sweep ?? {}).join())
    return "the scenario's sweep is in another order";
  const hashes = (files: readonly { path: string; sha256: string }[]): Record<string, string> =>
    Object.fromEntries(files.map(({ path, sha256 }) => [path, sha256]));
  const file = changedKey(hashes(earlier.inputs), hashes(inputs));
  if (file) return `the input file ${file} has changed`;
  const continues = (one: string): boolean =>
    !earlier.complete && CONTINUED.includes(earlier.packages[one]);
  const name = Object.keys(packages).find(
    (one) => earlier.packages[one] !== packages[one] && !continues(one),
  );
  return (
    name &&
    `it was run with version ${earlier.packages[name]} of ${name}, and this is ${packages[name]}`
  );
}

/** Refuses a folder that cannot take this experiment. Writes nothing. */
export function checkFolder(
  folder: string,
  experiment: Work,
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
  if (earlier && !force) return earlier;
  try {
    const names = [...newManifest(experiment, folder).files, "report.html", UNFINISHED];
    requireFreeNames(folder, names, earlier);
  } catch (error) {
    // Another shard may have begun the folder in the meantime.
    if (!earlier && readManifest(folder)) return checkFolder(folder, experiment, force);
    throw error;
  }
  return earlier;
}
