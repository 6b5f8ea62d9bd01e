import { existsSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@coexist/core";
import { type Study, tableHeaders } from "@coexist/studies";
import type { OutputOptions } from "../options.js";
import { breathe } from "../terminal/interruption.js";
import { counted } from "../terminal/messages.js";
import { inPhase, type Phase } from "../terminal/progress.js";
import {
  type Part,
  readJournal,
  removeUnfinished,
  UNFINISHED,
  verifiedJournal,
} from "./journal.js";
import { type Manifest, requireManifest, writeManifest } from "./manifest.js";
import { withTodaysColumns } from "./part-columns.js";
import { countRuns, missingRuns } from "./run-range.js";
import { joinParts, summarize } from "./table-files.js";

const MOST_WARNINGS = 50;

async function wholeJournal(folder: string, study: Study, patienceMs: number): Promise<Part[]> {
  const { runs } = study;
  const all = { first: 1, last: runs };
  for (const deadline = Date.now() + patienceMs; ; await setTimeout(2000)) {
    const found = await verifiedJournal(folder, all);
    const current = withTodaysColumns(found, study);
    // An earlier release's parts join each other, but not today's.
    const parts = current.length > 0 ? current : found;
    const gaps = missingRuns(all, parts);
    if (gaps.length === 0) return parts;
    if (Date.now() >= deadline)
      throw new InputError(
        `${folder} still lacks ${counted(countRuns(gaps), "run")} of ${runs}, starting at run ${gaps[0].first}; run the missing shards, or "coexist run" without --shard to do all that is missing. A shared disk can take a minute to show what has just been written`,
      );
  }
}

async function assemble(
  folder: string,
  study: Study,
  patienceMs: number,
  show: Phase["show"],
): Promise<Manifest> {
  const manifest = requireManifest(folder) as Manifest;
  if (!manifest.complete) {
    const parts = await wholeJournal(folder, study, patienceMs);
    show("Writing summary.csv", 0.3);
    const overview = await summarize(folder, study, parts);
    const skipped = ["summary", ...(overview.failed === 0 ? ["failures"] : [])];
    for (const table of Object.keys(tableHeaders(study))) {
      if (skipped.includes(table)) continue;
      show(`Writing ${table}.csv`, 0.6);
      await joinParts(folder, table, parts);
    }

    const drafts = join(folder, UNFINISHED, "maps");
    const maps = existsSync(drafts)
      ? readdirSync(drafts).filter((name) => !name.startsWith("."))
      : [];
    const listed = new Set(manifest.files);
    const free = maps.filter(
      (name) => listed.has(`maps/${name}`) || !existsSync(join(folder, "maps", name)),
    );
    const kept = manifest.files.filter((name) => name !== "failures.csv" || overview.failed > 0);
    manifest.files = [...new Set([...kept, ...free.map((name) => `maps/${name}`)])];
    if (free.length > 0) {
      writeManifest(folder, manifest);
      mkdirSync(join(folder, "maps"), { recursive: true });
      for (const name of free) {
        renameSync(join(drafts, name), join(folder, "maps", name));
        await breathe();
      }
    }
    const warnings = [
      ...new Set([...manifest.warnings, ...parts.flatMap((part) => part.warnings)]),
    ].slice(0, MOST_WARNINGS);
    writeManifest(folder, Object.assign(manifest, { complete: true, warnings, overview }));
  }
  // The journal stays while it can spare a second attempt the runs that went well.
  if (!readJournal(folder).some(({ retry }) => retry)) removeUnfinished(folder);
  return manifest;
}

/**
 * Turns a finished journal into the tables, and marks the folder complete. Hold `EVERYTHING`.
 * Waits `patienceMs` for what other machines wrote to become visible.
 */
export function assembleTables(
  folder: string,
  study: Study,
  options: OutputOptions,
  patienceMs: number = 0,
): Promise<Manifest> {
  return inPhase("Checking the rows", options, (show) => assemble(folder, study, patienceMs, show));
}
