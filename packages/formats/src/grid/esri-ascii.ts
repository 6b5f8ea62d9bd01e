import type { Notes } from "../reading.js";
import { markedEncoding } from "../text/encoding.js";
import { readEsriHeader } from "./esri-header.js";
import { EsriValues } from "./esri-values.js";
import type { StoredGrid } from "./stored-grid.js";

const pieceBytes = 1 << 16;

/** The first lines of a text file, enough to hold a header. */
export function startOf(bytes: Uint8Array): string {
  return new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, 4096), { stream: true });
}

export function readEsriAscii(bytes: Uint8Array, notes: Notes): StoredGrid {
  notes.add("ESRI ASCII grid");
  const encoding = markedEncoding(bytes);
  if (encoding) notes.add(encoding.toUpperCase());
  const header = readEsriHeader(startOf(bytes), notes);
  const { rows, columns, transform, noData } = header;
  // A header may promise more than the file can hold: a value takes two bytes at least.
  const values = new EsriValues(header, notes, Math.min(rows * columns, bytes.length >> 1));
  const decoder = new TextDecoder(encoding);
  let unfinished = "";
  for (let start = 0; start < bytes.length; start += pieceBytes) {
    const piece = decoder.decode(bytes.subarray(start, start + pieceBytes), { stream: true });
    const text = start === 0 ? piece.slice(header.length) : unfinished + piece;
    let end = text.length;
    while (end > 0 && text[end - 1] > " " && text[end - 1] !== header.separator) end--;
    if (text.length - end > 1000) end = text.length;
    values.add(text.slice(0, end));
    unfinished = text.slice(end);
  }
  values.add(unfinished);
  // The format's definition makes -9999 the default.
  return { rows, columns, values: values.finish(), transform, noData: noData ?? -9999 };
}
