import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { Deserializer, Serializer } from "node:v8";
import { crc32 } from "node:zlib";

// The file holds the length of an outline, the outline, the bytes of each typed array, and a
// checksum. Arrays go straight to disk and back, because a state may fill most of the memory.

/** Small enough that Ctrl-C never waits for one. */
const PIECE_BYTES = 1 << 22;
const kinds = [
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
];

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function* inPieces(views: readonly ArrayBufferView[]): Generator<Uint8Array> {
  for (const bytes of views.map(bytesOf))
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      yield bytes.subarray(at, at + PIECE_BYTES);
}

function outlineOf(state: unknown, arrays: ArrayBufferView[]): Buffer {
  const serializer = Object.assign(new Serializer(), {
    _writeHostObject(array: Float64Array): void {
      serializer.writeUint32(kinds.findIndex((kind) => array instanceof kind));
      serializer.writeDouble(array.length);
      arrays.push(array);
    },
  });
  (
    serializer as unknown as Record<string, (on: boolean) => void>
  )._setTreatArrayBufferViewsAsHostObjects(true);
  serializer.writeHeader();
  serializer.writeValue(state);
  return serializer.releaseBuffer();
}

/** Replaces the file with plain data and typed arrays. */
export function writeState(path: string, state: unknown): void {
  const arrays: ArrayBufferView[] = [];
  const outline = outlineOf(state, arrays);
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(`${path}.new`, "w");
  try {
    let checksum = 0;
    for (const piece of inPieces([Uint32Array.of(outline.length), outline, ...arrays])) {
      writeFileSync(file, piece);
      checksum = crc32(piece, checksum);
    }
    writeFileSync(file, Uint32Array.of(checksum));
  } finally {
    closeSync(file);
  }
  // Renaming over a file makes Linux wait for the disk.
  rmSync(path, { force: true });
  renameSync(`${path}.new`, path);
}

function parse(file: number): unknown {
  let checksum = 0;
  const fill = <View extends ArrayBufferView>(view: View): View => {
    for (const piece of inPieces([view])) {
      if (readSync(file, piece) < piece.length) throw new Error("cut off");
      checksum = crc32(piece, checksum);
    }
    return view;
  };
  const [length] = fill(new Uint32Array(1));
  const outline = fill(Buffer.alloc(Math.min(length, fstatSync(file).size)));
  const deserializer = Object.assign(new Deserializer(outline), {
    _readHostObject: (): ArrayBufferView =>
      fill(new kinds[deserializer.readUint32()](deserializer.readDouble())),
  }) as Deserializer;
  deserializer.readHeader();
  const [state, expected] = [deserializer.readValue(), checksum];
  return fill(new Uint32Array(1))[0] === expected ? state : undefined;
}

/** Undefined if there is none, or if it is damaged. */
export function readState(path: string): unknown {
  let file: number | undefined;
  try {
    return parse((file = openSync(path, "r")));
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
