import {
  closeSync,
  createReadStream,
  fsync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { csvLine } from "@coexist/formats";
import { type Overview, type Study, Summarizer, tableHeaders, type Tally } from "@coexist/studies";
import { appendPiece } from "./append-piece.js";
import { piecesOf } from "./file-pieces.js";
import { type Part, partFile, UNFINISHED } from "./journal.js";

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
  fill: (file: number, path: string) => Promise<T>,
  from?: string,
): Promise<T> {
  const draft = join(folder, UNFINISHED, `${name}.draft`);
  rmSync(draft, { force: true });
  if (from) linkSync(from, draft);
  const file = openSync(draft, "a");
  try {
    const result = await fill(file, draft);
    await promisify(fsync)(file);
    renameSync(draft, join(folder, name));
    return result;
  } finally {
    closeSync(file);
  }
}

export async function joinParts(folder: string, table: string, parts: Part[]): Promise<void> {
  const holding = parts.filter(({ bytes }) => bytes[table] > 0);
  if (holding.length === 1) {
    // The usual case needs no copy. A link, not a move, keeps the journal whole until the end.
    const only = partFile(holding[0].folder, table);
    truncateSync(only, holding[0].bytes[table]);
    if (await publish(folder, `${table}.csv`, async () => true, only).catch(() => false)) return;
  }
  await publish(folder, `${table}.csv`, async (_, draft) => {
    for (const { folder: part, bytes } of holding)
      for await (const piece of piecesOf(partFile(part, table), 0, bytes[table]))
        await appendPiece(draft, piece);
  });
}

export function summarize(folder: string, study: Study, parts: Part[]): Promise<Overview> {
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
