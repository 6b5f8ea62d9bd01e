import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { fileLimits } from "../file-limits.js";
import type { Notes } from "../reading.js";
import {
  type Area,
  attributeOf,
  mergedAreas,
  withAddresses,
  withErrorsAsText,
} from "./sheet-xml.js";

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
  if ([...names].some((name) => /\.shp$/i.test(name))) {
    throw notes.fault(
      "is a zipped shapefile; save its points as GeoJSON or CSV, or rasterize it to GeoTIFF",
    );
  }
  throw notes.fault(
    names.has("content.xml") || names.has("xl/workbook.bin")
      ? "is an OpenDocument or xlsb workbook; save it as xlsx or CSV"
      : "is a zip archive, not an xlsx workbook; unpack it and name the file inside",
  );
}

/** The part that holds each sheet, in the order of the tabs; undefined for a chart. */
function partsOfSheets(parts: Record<string, Uint8Array>): (string | undefined)[] {
  const tagsIn = (part: string, name: string): string[] =>
    strFromU8(parts[part]).match(
      new RegExp(String.raw`<(\w+:)?${name}\s("[^"<]*"|'[^'<]*'|[^<>"'])*>`, "g"),
    ) ?? [];
  const targets = new Map(
    tagsIn("xl/_rels/workbook.xml.rels", "Relationship")
      .filter((tag) => attributeOf(tag, "Type")?.endsWith("/worksheet"))
      .map((tag) => [attributeOf(tag, "Id"), attributeOf(tag, "Target")]),
  );
  return tagsIn("xl/workbook.xml", "sheet")
    .filter((tag) => attributeOf(tag, "name"))
    .map((tag) => targets.get(attributeOf(tag, String.raw`(?:\w+:)?id`)))
    .map((target) => target && (target.startsWith("/") ? target.slice(1) : `xl/${target}`));
}

export interface CheckedWorkbook {
  /** A copy of the file that is known to be of a safe size, and is no longer compressed. */
  archive: ArrayBuffer;
  /** For each sheet, in the order of the tabs. */
  merged: Area[][];
}

export function checkedWorkbook(bytes: Uint8Array, notes: Notes): CheckedWorkbook {
  checkContents(bytes, notes);
  const parts = unzipSync(bytes, { filter: ({ name }) => isXmlPart(name) });
  const sheets = partsOfSheets(parts);
  const merged = new Map<string | undefined, Area[]>();
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (xml.includes("<!ENTITY")) throw notes.fault("declares XML entities; save it without them");
    if (!/<(\w+:)?sheetData/.test(xml)) continue;
    const addressed = withAddresses(xml);
    notes.requireWithin((cells += addressed.cells), fileLimits.sheetCells, "workbook cells");
    parts[name] = strToU8(withErrorsAsText(addressed.xml));
    merged.set(name, mergedAreas(xml));
  }
  return {
    archive: zipSync(parts, { level: 0 }).buffer as ArrayBuffer,
    merged: sheets.map((name) => merged.get(name) ?? []),
  };
}
