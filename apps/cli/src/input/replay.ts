import { basename, dirname, extname, join, resolve } from "node:path";
import { warn } from "../terminal/messages.js";
import type { OpenedScenario } from "./open-scenario.js";

/** Under results/, except that the manifest of an unfinished folder continues it. */
export function defaultFolder(file: string, { manifest }: OpenedScenario<unknown>): string {
  if (!manifest) return join("results", basename(file, extname(file)));
  return manifest.complete
    ? join("results", `${basename(dirname(resolve(file)))}-replay`)
    : dirname(file);
}

export function warnOfVersions(
  file: string,
  opened: OpenedScenario<unknown>,
  packages: Record<string, string>,
): void {
  for (const [name, version] of Object.entries(packages)) {
    const earlier = opened.manifest?.packages[name] ?? version;
    if (earlier !== version)
      warn(
        `${file} was written with ${name} ${earlier}, and this is ${version}; results may differ where a fault was corrected.`,
      );
  }
}
