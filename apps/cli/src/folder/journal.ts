import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { piecesOf } from "./file-pieces.js";
import type { RunRange } from "./run-range.js";

/** Holds all that an output folder needs until it is complete, and is then removed. */
export const UNFINISHED = "unfinished";
export const CHECKPOINTS = "checkpoints.jsonl";

interface Outcome {
  failed: number;
  /** Whether the machine made a run fail, so that the next attempt does these runs again. */
  retry?: boolean;
  warnings: string[];
}

/** Consecutive finished runs, as what to append to each table. */
export interface Batch extends RunRange, Outcome {
  /** Bytes, or the path of a file that holds them. */
  chunks: Record<string, (Uint8Array | string)[]>;
  /** Those of its runs that have used their own folders. */
  spent?: number[];
}

/** Written after a batch's bytes, so it vouches for them. */
export interface Checkpoint extends Outcome {
  last: number;
  bytes: Record<string, number>;
  checksum: number;
}

/** Consecutive runs that one process wrote. Bytes beyond `bytes` are a cut-off batch. */
export interface Part extends RunRange, Outcome {
  folder: string;
  bytes: Record<string, number>;
}

export const partFolder = (folder: string, first: number): string =>
  join(folder, UNFINISHED, `from-run-${first}`);
export const partFile = (part: string, table: string): string => join(part, `${table}.part`);

/** Where a run under way keeps its checkpoint, and rows that are too many for memory. */
export const runFolder = (folder: string, run: number): string =>
  join(folder, UNFINISHED, `run-${run}`);

function numbered(folder: string, pattern: RegExp): number[] {
  const root = join(folder, UNFINISHED);
  return (existsSync(root) ? readdirSync(root) : [])
    .flatMap((name) => pattern.exec(name)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => a - b);
}

/** The first run of each part, in order. */
export const partStarts = (folder: string): number[] => numbered(folder, /^from-run-(\d+)$/);
export const runsWithFolders = (folder: string): number[] => numbered(folder, /^run-(\d+)$/);

function* checkpointsOf(part: string, before: number): Generator<Checkpoint> {
  try {
    for (const line of readFileSync(join(part, CHECKPOINTS), "utf8").split("\n")) {
      const checkpoint = JSON.parse(line) as Checkpoint;
      if (checkpoint.last >= before) return;
      yield checkpoint;
    }
  } catch {
    // The journal ends here: at its last line, or at one that was cut off.
  }
}

/** Each part that may reach into `range`, still empty, with the checkpoints that fill it. */
function* partsNear(folder: string, range?: RunRange): Generator<[Part, Iterable<Checkpoint>]> {
  const starts = partStarts(folder);
  for (const [index, first] of starts.entries()) {
    const next = starts[index + 1] ?? Infinity;
    if (range && (first > range.last || next <= range.first)) continue;
    const own = partFolder(folder, first);
    const part = { folder: own, first, last: first - 1, bytes: {}, failed: 0, warnings: [] };
    yield [part, checkpointsOf(own, next)];
  }
}

function extend(part: Part, { last, failed, retry, warnings, bytes }: Checkpoint): void {
  Object.assign(part, { last, retry, failed: part.failed + failed });
  part.warnings = [...new Set([...part.warnings, ...warnings])];
  for (const [table, length] of Object.entries(bytes))
    part.bytes[table] = (part.bytes[table] ?? 0) + length;
}

/** After a power cut a checkpoint can be on disk without the bytes that it vouches for. */
async function isIntact(part: Part, { bytes, checksum }: Checkpoint): Promise<boolean> {
  let found = 0;
  for (const [table, length] of Object.entries(bytes)) {
    const file = partFile(part.folder, table);
    if (!existsSync(file)) return false;
    for await (const piece of piecesOf(file, part.bytes[table], length))
      found = crc32(piece, found);
  }
  return found === checksum;
}

/** The finished runs, in order, going by the checkpoints alone. */
export function readJournal(folder: string): Part[] {
  return [...partsNear(folder)].flatMap(([part, checkpoints]) => {
    for (const checkpoint of checkpoints) extend(part, checkpoint);
    return part.last >= part.first ? [part] : [];
  });
}

/** The parts that reach into `range`, checked byte by byte. Others are not read. */
export async function verifiedJournal(folder: string, range: RunRange): Promise<Part[]> {
  const parts: Part[] = [];
  for (const [part, checkpoints] of partsNear(folder, range)) {
    for (const checkpoint of checkpoints) {
      if (!(await isIntact(part, checkpoint))) break;
      extend(part, checkpoint);
    }
    if (part.last >= part.first) parts.push(part);
  }
  return parts;
}

/** The parts that no further attempt would change. */
export const settled = (parts: readonly Part[]): Part[] => parts.filter(({ retry }) => !retry);

export function removeUnfinished(folder: string): void {
  try {
    rmSync(join(folder, UNFINISHED), { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    // NFS keeps a file that is open somewhere, such as a log. The results are whole all the same.
    if (!["EBUSY", "ENOTEMPTY"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}
