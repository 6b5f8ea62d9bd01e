import { appendFileSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { appendPiece } from "./append-piece.js";
import { piecesOf } from "./file-pieces.js";
import {
  type Batch,
  type Checkpoint,
  CHECKPOINTS,
  partFile,
  partFolder,
  partStarts,
  runFolder,
} from "./journal.js";
import type { RunRange } from "./run-range.js";

const remove = (part: string): void => rmSync(part, { recursive: true, force: true });

async function append(part: string, batch: Batch): Promise<void> {
  const { last, failed, retry, warnings } = batch;
  const checkpoint: Checkpoint = { last, bytes: {}, checksum: 0, failed, warnings };
  if (retry) checkpoint.retry = true;
  for (const [table, chunks] of Object.entries(batch.chunks)) {
    for (const chunk of chunks) {
      for await (const piece of typeof chunk === "string" ? piecesOf(chunk) : [chunk]) {
        await appendPiece(partFile(part, table), piece);
        checkpoint.bytes[table] = (checkpoint.bytes[table] ?? 0) + piece.length;
        checkpoint.checksum = crc32(piece, checkpoint.checksum);
      }
    }
  }
  appendFileSync(join(part, CHECKPOINTS), `${JSON.stringify(checkpoint)}\n`);
}

/** The function that appends the batches of `gap`, in order. Hold the gap's lock. */
export function journalWriter(folder: string, gap: RunRange): (batch: Batch) => Promise<void> {
  const start = (first: number): string => {
    remove(partFolder(folder, first));
    mkdirSync(partFolder(folder, first), { recursive: true });
    return partFolder(folder, first);
  };
  let [part, retry] = [start(gap.first), false];
  // What earlier attempts left inside the gap would cut the new part short.
  for (const first of partStarts(folder))
    if (first > gap.first && first <= gap.last) remove(partFolder(folder, first));
  return async (batch) => {
    // Runs that will be done again get a part of their own.
    if (Boolean(batch.retry) !== retry) [part, retry] = [start(batch.first), !retry];
    await append(part, batch);
    if (!retry) for (const run of batch.spent ?? []) remove(runFolder(folder, run));
  };
}
