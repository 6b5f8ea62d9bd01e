import { rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coexist/core";
import { checkFolder } from "../folder/check-folder.js";
import { EVERYTHING, SET_UP, withLock } from "../folder/lock.js";
import {
  type FigureRecord,
  FORMAT_VERSION,
  readManifest,
  type ReproductionManifest,
  writeManifest,
} from "../folder/manifest.js";
import { removeOwnedFiles, requireFreeNames, writeOwnedFiles } from "../folder/owned-files.js";
import type { RunOptions } from "../options.js";
import type { FigurePlan } from "./plan-figures.js";
import { figureFileName, tableText } from "./reproduce-figure.js";
import { reproductionReport } from "./reproduction-report.js";

/** Refuses before anything is written if any figure would replace other results. */
export async function claimReproductionFolder(
  folder: string,
  plans: readonly FigurePlan[],
  { force }: RunOptions,
): Promise<void> {
  for (const { figure, experiments } of plans) {
    for (const [name, experiment] of Object.entries(experiments))
      checkFolder(join(folder, figure.id, name), experiment, force);
  }
  const earlier = readManifest(folder);
  requireFreeNames(folder, ["claims.csv", "report.html"], earlier);
  if (!earlier || "figures" in earlier) return;
  if (!force)
    throw new InputError(
      `${folder} holds the results of a scenario. Choose another folder with --out, or replace them with --force.`,
    );
  await withLock(folder, EVERYTHING, 500, () => removeOwnedFiles(folder, earlier));
}

/** Adds or replaces figures in the manifest, claims.csv and the report. Earlier figures stay. */
export function recordFigures(
  folder: string,
  records: readonly FigureRecord[],
  { report }: RunOptions,
): Promise<void> {
  return withLock(folder, SET_UP, 20_000, () => {
    const earlier = readManifest(folder) as ReproductionManifest | undefined;
    const figures = [
      ...new Map(
        [...(earlier?.figures ?? []), ...records].map((record) => [record.id, record]),
      ).values(),
    ];
    // A picture or a report from before would no longer match the tables.
    const restarted = records
      .filter(({ claims }) => !claims)
      .map((record) => `figures/${figureFileName(record)}.`);
    const outdated = (earlier?.files ?? []).filter(
      (name) =>
        name === "report.html" ||
        restarted.some((stem) => /^figures\/[^/]+$/.test(name) && name.startsWith(stem)),
    );
    for (const name of outdated) rmSync(join(folder, name), { force: true });
    const files = (earlier?.files ?? []).filter((name) => !outdated.includes(name));
    const finished = figures.filter(({ claims }) => claims);
    writeManifest(folder, {
      formatVersion: FORMAT_VERSION,
      complete: finished.length === figures.length,
      figures,
      files,
    });
    const rows = finished.flatMap(({ id, claims = [] }) =>
      claims.map((claim) => ({ figure: id, basis: NaN, ...claim })),
    );
    writeOwnedFiles(folder, {
      "claims.csv": tableText(rows, ["figure", "claim", "paper", "measured", "verdict", "basis"]),
      ...(report && finished.length > 0 && { "report.html": reproductionReport(folder, finished) }),
    });
  });
}
