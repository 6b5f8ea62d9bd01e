import {
  closeSync,
  createReadStream,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@coexist/core";
import { csvLine } from "@coexist/formats";
import { type Overview, type Study, Summarizer, tableHeaders, type Tally } from "@coexist/studies";
import { counted } from "../terminal/messages.js";
import {
  type Part,
  partFile,
  readJournal,
  removeUnfinished,
  UNFINISHED,
  verifiedJournal,
} from "./journal.js";
import { type Manifest, requireManifest, writeManifest } from "./manifest.js";
import { countRuns, missingRuns } from "./run-range.js";

const MOST_WARNINGS = 50;
const FLUSH_AT = 1 << 16;

const streamOf = (part: Part, table: string): NodeJS.ReadableStream =>
  createReadStream(partFile(part.folder, table), {
    end: part.bytes[table] - 1,
    highWaterMark: 1 << 18,
  });

/** Fills a draft, forces it to disk, and only then gives it its name. */
async function publish<T>(
  folder: string,
  name: string,
  fill: (file: number) => Promise<T>,
  from?: string,
): Promise<T> {
  const draft = join(folder, UNFINISHED, `${name}.draft`);
  rmSync(draft, { force: true });
  if (from) linkSync(from, draft);
  const file = openSync(draft, "a");
  try {
    const result = await fill(file);
    fsyncSync(file);
    renameSync(draft, join(folder, name));
    return result;
  } finally {
    closeSync(file);
  }
}

async function joinParts(folder: string, table: string, parts: Part[]): Promise<void> {
  const holding = parts.filter(({ bytes }) => bytes[table] > 0);
  if (holding.length === 1) {
    // The usual case needs no copy. A link, not a move, keeps the journal whole until the end.
    const only = partFile(holding[0].folder, table);
    truncateSync(only, holding[0].bytes[table]);
    if (await publish(folder, `${table}.csv`, async () => true, only).catch(() => false)) return;
  }
  await publish(folder, `${table}.csv`, async (file) => {
    for (const part of holding)
      for await (const piece of streamOf(part, table)) writeFileSync(file, piece);
  });
}

function summarize(folder: string, study: Study, parts: Part[]): Promise<Overview> {
  return publish(folder, "summary.csv", async (file) => {
    let pending = csvLine(tableHeaders(study).summary ?? []);
    const summarizer = new Summarizer(study, (_, leading, cells) => {
      pending += csvLine([...leading, ...cells]);
      if (pending.length < FLUSH_AT) return;
      writeFileSync(file, pending);
      pending = "";
    });
    for (const part of parts) {
      for await (const line of createInterface({ input: streamOf(part, "tallies") }))
        summarizer.add(JSON.parse(line) as Tally);
    }
    const overview = summarizer.finish();
    writeFileSync(file, pending);
    return overview;
  });
}

async function wholeJournal(folder: string, runs: number, patienceMs: number): Promise<Part[]> {
  const all = { first: 1, last: runs };
  for (const deadline = Date.now() + patienceMs; ; await setTimeout(2000)) {
    const parts = await verifiedJournal(folder, all);
    const gaps = missingRuns(all, parts);
    if (gaps.length === 0) return parts;
    if (Date.now() >= deadline)
      throw new InputError(
        `${folder} still lacks ${counted(countRuns(gaps), "run")} of ${runs}, starting at run ${gaps[0].first}; run the missing shards, or "coexist run" without --shard to do all that is missing. A shared disk can take a minute to show what has just been written`,
      );
  }
}

/**
 * Turns a finished journal into the tables, and marks the folder complete. Hold `EVERYTHING`.
 * Waits `patienceMs` for what other machines wrote to become visible.
 */
export async function assembleTables(
  folder: string,
  study: Study,
  patienceMs: number = 0,
): Promise<Manifest> {
  const manifest = requireManifest(folder) as Manifest;
  if (!manifest.complete) {
    const parts = await wholeJournal(folder, study.runs, patienceMs);
    const overview = await summarize(folder, study, parts);
    const skipped = ["summary", ...(overview.failed === 0 ? ["failures"] : [])];
    for (const table of Object.keys(tableHeaders(study)))
      if (!skipped.includes(table)) await joinParts(folder, table, parts);

    const drafts = join(folder, UNFINISHED, "maps");
    const maps = existsSync(drafts)
      ? readdirSync(drafts).filter((name) => !name.startsWith("."))
      : [];
    const free = maps.filter(
      (name) => manifest.files.includes(`maps/${name}`) || !existsSync(join(folder, "maps", name)),
    );
    const kept = manifest.files.filter((name) => name !== "failures.csv" || overview.failed > 0);
    manifest.files = [...new Set([...kept, ...free.map((name) => `maps/${name}`)])];
    if (free.length > 0) {
      writeManifest(folder, manifest);
      mkdirSync(join(folder, "maps"), { recursive: true });
      for (const name of free) renameSync(join(drafts, name), join(folder, "maps", name));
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
