import {
  appendFileSync,
  closeSync,
  mkdirSync,
  openSync,
  readSync,
  rmSync,
  truncateSync,
} from "node:fs";
import { dirname } from "node:path";
import { crc32 } from "node:zlib";

/** Text is encoded in pieces of this many characters, far below the longest string V8 allows. */
export const PIECE = 1 << 18;
const MOST_HELD_PIECES = 16;
const encoder = new TextEncoder();

/** How much of a spool's file is written. */
export interface SpoolMark {
  bytes: number;
  checksum: number;
}

/** One run's rows of one table: in memory while they are few, then in a file of their own. */
export class RunSpool {
  private text = "";
  private held: Uint8Array[] = [];
  private written: SpoolMark = { bytes: 0, checksum: 0 };

  constructor(private readonly path: () => string) {}

  add(row: string): void {
    if ((this.text += row).length < PIECE) return;
    this.encode();
    if (this.held.length >= MOST_HELD_PIECES) this.flush();
  }

  /** Puts all rows so far in the file. */
  flush(): SpoolMark {
    this.encode();
    for (const piece of this.held.splice(0)) {
      const { bytes, checksum } = this.written;
      if (bytes === 0) {
        mkdirSync(dirname(this.path()), { recursive: true });
        rmSync(this.path(), { force: true });
      }
      appendFileSync(this.path(), piece);
      this.written = { bytes: bytes + piece.length, checksum: crc32(piece, checksum) };
    }
    return this.written;
  }

  /** Goes on from where an interrupted attempt was, if its rows are all there. */
  resume(mark: SpoolMark): boolean {
    if (mark.bytes === 0) return true;
    try {
      truncateSync(this.path(), mark.bytes);
    } catch {
      return false;
    }
    const [file, piece] = [openSync(this.path(), "r"), Buffer.allocUnsafe(PIECE)];
    let checksum = 0;
    for (let got; (got = readSync(file, piece)) > 0;)
      checksum = crc32(piece.subarray(0, got), checksum);
    closeSync(file);
    if (checksum !== mark.checksum) return false;
    [this.text, this.held, this.written] = ["", [], mark];
    return true;
  }

  /** Empties the spool for the next run. Its rows were: the file, if any, the pieces, the text. */
  take(): { chunks: (Uint8Array | string)[]; text: string } {
    const { text, held, written } = this;
    [this.text, this.held, this.written] = ["", [], { bytes: 0, checksum: 0 }];
    return { chunks: written.bytes > 0 ? [this.path(), ...held] : held, text };
  }

  private encode(): void {
    if (this.text) this.held.push(encoder.encode(this.text));
    this.text = "";
  }
}
