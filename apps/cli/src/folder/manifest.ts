import { existsSync, linkSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, type Scenario } from "@coexist/core";
import type { Overview } from "@coexist/studies";
import { writeAtomically } from "./atomic-write.js";

export const FORMAT_VERSION = 1;
export const MANIFEST = "manifest.json";

interface Common {
  formatVersion: number;
  complete: boolean;
  /** Each file that Coexist wrote, relative to the folder. --force removes these and no others. */
  files: string[];
}

/** The record of one scenario's output folder: enough to replay it. */
export interface Manifest extends Common {
  /** Present if `coexist fit` wrote it. Its `scenario` is then a fit's, and its `runs` are tasks. */
  kind?: "fit";
  seed: number;
  runs: number;
  scenario: Scenario;
  packages: Record<string, string>;
  node: string;
  /** `copy` and `original` are relative to the folder. */
  inputs: { path: string; sha256: string; copy: string; original: string }[];
  warnings: string[];
  /** Present once complete. */
  overview?: Overview;
}

export interface ClaimRecord {
  claim: string;
  paper: string;
  measured: string;
  verdict: "holds" | "unclear" | "differs";
  /** Absent from the folders of release 0.1. */
  basis?: "source" | "construction" | "ours";
}

export interface FigureRecord {
  id: string;
  title: string;
  caption: string;
  size: "published" | "quick";
  settings: string[];
  citations: string[];
  /** The output folder of each of its scenarios, relative to this one. */
  folders: string[];
  /** Present once it is finished. */
  claims?: ClaimRecord[];
}

/** The record of a folder that `coexist reproduce` wrote. */
export interface ReproductionManifest extends Common {
  figures: FigureRecord[];
}

export type AnyManifest = Manifest | ReproductionManifest;

export function parseManifest(text: string, file: string): AnyManifest {
  let value: Partial<Manifest & ReproductionManifest> | null = null;
  try {
    value = JSON.parse(text) as typeof value;
  } catch {
    // Refused below, with everything else that is not a manifest.
  }
  const { formatVersion, files, figures, scenario, inputs, packages } = (value ?? {}) as Partial<
    Manifest & ReproductionManifest
  >;
  if (Number(formatVersion) > FORMAT_VERSION) {
    throw new InputError(
      `${file} has format version ${formatVersion}, and this Coexist reads up to ${FORMAT_VERSION}; upgrade Coexist`,
    );
  }
  if (
    formatVersion !== FORMAT_VERSION ||
    !Array.isArray(files) ||
    !(Array.isArray(figures) || (scenario && packages && Array.isArray(inputs)))
  ) {
    throw new InputError(
      `${file} is damaged, or is not a manifest that Coexist wrote; move it away, or choose another folder with --out`,
    );
  }
  return value as unknown as AnyManifest;
}

export function readManifest(folder: string): AnyManifest | undefined {
  const file = join(folder, MANIFEST);
  return existsSync(file) ? parseManifest(readFileSync(file, "utf8"), file) : undefined;
}

/** The manifest of a folder that must already be an output folder. */
export function requireManifest(folder: string): AnyManifest {
  const manifest = readManifest(folder);
  if (!manifest)
    throw new InputError(
      `${folder} has no ${MANIFEST}; name a folder that "coexist run", "fit" or "reproduce" wrote`,
    );
  return manifest;
}

const textOf = (manifest: AnyManifest): string => `${JSON.stringify(manifest, null, 2)}\n`;

export function writeManifest(folder: string, manifest: AnyManifest): void {
  writeAtomically(join(folder, MANIFEST), textOf(manifest));
}

/** Of the processes that offer a folder its first manifest, one succeeds. Throws without links. */
export function offerManifest(folder: string, manifest: AnyManifest): void {
  try {
    writeAtomically(join(folder, MANIFEST), textOf(manifest), linkSync);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}
