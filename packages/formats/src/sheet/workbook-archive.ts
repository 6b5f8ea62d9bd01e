import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { fileLimits } from "../file-limits.js";
import type { Notes } from "../reading.js";

const isXmlPart = (name: string): boolean => /\.(xml|rels)$/.test(name);

/** Looks only at the archive's list of contents, so that nothing is unpacked before a refusal. */
function checkContents(bytes: Uint8Array, notes: Notes): void {
  const names = new Set<string>();
  let total = 0;
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      notes.requireWithin(names.add(name).size, 10_000, "parts of a workbook");
      if (!isXmlPart(name)) return false;
      // Packing never makes a part much larger, so this one would unpack to more than it admits.
      if (size > originalSize * 1.01 + 1000) throw new RangeError("a part lies about its size");
      notes.requireWithin((total += originalSize), fileLimits.workbookBytes, "unpacked bytes");
      return false;
    },
  });
  if (names.has("xl/workbook.xml")) return;
  throw notes.fault(
    names.has("content.xml") || names.has("xl/workbook.bin")
      ? "is an OpenDocument or xlsb workbook; save it as xlsx or CSV"
      : "is a zip archive, not an xlsx workbook; unpack it and name the file inside",
  );
}

/** The cells from A1 to the last that holds something, all of which the library would fill in. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  const address = /<(?:\w+:)?(c|row)\s(?:[^<>]*?\s)?r\s*=\s*["']([^"'\d]*)([^"']*)["'][^<>]*>/g;
  for (const [tag, kind, letters, digits] of xml.matchAll(address)) {
    const row = Number(digits);
    if (!(row <= 2 ** 20) || !/^[A-Z]{0,3}$/.test(letters)) throw new RangeError("no such cell");
    if (kind === "row" || tag.endsWith("/>")) continue;
    rows = Math.max(rows, row);
    const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** The library takes an error, or a formula that was never worked out, for an empty cell. */
function withErrorsAsText(xml: string): string {
  return xml
    .replaceAll(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')
    .replaceAll(
      /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c r="$1" t="str"><v>=$2</v></c>',
    );
}

/** A copy of an xlsx file that is known to be of a safe size, and is no longer compressed. */
export function checkedWorkbook(bytes: Uint8Array, notes: Notes): ArrayBuffer {
  checkContents(bytes, notes);
  const parts = unzipSync(bytes, { filter: ({ name }) => isXmlPart(name) });
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (xml.includes("<!ENTITY")) throw notes.fault("declares XML entities; save it without them");
    if (!xml.includes("sheetData")) continue;
    notes.requireWithin((cells += cellsSpanned(xml)), fileLimits.sheetCells, "workbook cells");
    parts[name] = strToU8(withErrorsAsText(xml));
  }
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}
