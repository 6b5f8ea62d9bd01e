import {
  appendFileSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
} from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import type { RunRange } from "./run-range.js";

/** Holds all that an output folder needs until it is complete, and is then removed. */
export const UNFINISHED = "unfinished";
const CHECKPOINTS = "checkpoints.jsonl";

/** Consecutive finished runs, as bytes to append to each table. */
export interface Batch extends RunRange {
  chunks: Record<string, Uint8Array[]>;
  failed: number;
  warnings: string[];
}

/** Written after a batch's bytes, so it vouches for them. */
interface Checkpoint {
  last: number;
  bytes: Record<string, number>;
  checksum: number;
  failed: number;
  warnings: string[];
}

/** Consecutive runs that one process wrote. Bytes beyond `bytes` are a cut-off batch. */
export interface Part extends RunRange {
  folder: string;
  bytes: Record<string, number>;
  failed: number;
  warnings: string[];
}

export const partFile = (part: string, table: string): string => join(part, `${table}.part`);

/** Starts a part at run `first`, and returns the function that appends its next batch. */
export function startPart(folder: string, first: number): (batch: Batch) => void {
  const part = join(folder, UNFINISHED, `from-run-${first}`);
  rmSync(part, { recursive: true, force: true });
  mkdirSync(part, { recursive: true });
  return ({ last, chunks, failed, warnings }) => {
    const checkpoint: Checkpoint = { last, bytes: {}, checksum: 0, failed, warnings };
    for (const [table, pieces] of Object.entries(chunks)) {
      for (const piece of pieces) {
        appendFileSync(partFile(part, table), piece);
        checkpoint.bytes[table] = (checkpoint.bytes[table] ?? 0) + piece.length;
        checkpoint.checksum = crc32(piece, checkpoint.checksum);
      }
    }
    appendFileSync(join(part, CHECKPOINTS), `${JSON.stringify(checkpoint)}\n`);
  };
}

const scratch = Buffer.allocUnsafe(1 << 20);

/** After a power cut a checkpoint can be on disk without the bytes that it vouches for. */
function isIntact(part: Part, { bytes, checksum }: Checkpoint): boolean {
  let found = 0;
  for (const [table, length] of Object.entries(bytes)) {
    if (!existsSync(partFile(part.folder, table))) return false;
    const file = openSync(partFile(part.folder, table), "r");
    for (let done = 0, got = 1; done < length && got > 0; done += got) {
      got = readSync(
        file,
        scratch,
        0,
        Math.min(scratch.length, length - done),
        (part.bytes[table] ?? 0) + done,
      );
      found = crc32(scratch.subarray(0, got), found);
    }
    closeSync(file);
  }
  return found === checksum;
}

function* checkpointsOf(part: string): Generator<Checkpoint> {
  try {
    for (const line of readFileSync(join(part, CHECKPOINTS), "utf8").split("\n"))
      yield JSON.parse(line) as Checkpoint;
  } catch {
    // The journal ends here: at its last line, or at one that was cut off.
  }
}

/** The finished runs, in order. Parts that reach into `verify` are checked byte by byte. */
export function readJournal(folder: string, verify?: RunRange): Part[] {
  const root = join(folder, UNFINISHED);
  const starts = (existsSync(root) ? readdirSync(root) : [])
    .flatMap((name) => /^from-run-(\d+)$/.exec(name)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => a - b);
  return starts
    .map((first, index) => {
      const part: Part = {
        folder: join(root, `from-run-${first}`),
        first,
        last: first - 1,
        bytes: {},
        failed: 0,
        warnings: [],
      };
      const next = starts[index + 1] ?? Infinity;
      const verified = verify && first <= verify.last && next > verify.first;
      for (const checkpoint of checkpointsOf(part.folder)) {
        if (checkpoint.last >= next || (verified && !isIntact(part, checkpoint))) break;
        part.last = checkpoint.last;
        part.failed += checkpoint.failed;
        part.warnings = [...new Set([...part.warnings, ...checkpoint.warnings])];
        for (const [table, length] of Object.entries(checkpoint.bytes))
          part.bytes[table] = (part.bytes[table] ?? 0) + length;
      }
      return part;
    })
    .filter(({ first, last }) => last >= first);
}
