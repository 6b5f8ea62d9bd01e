import type { Field, Files, GridFile } from "@coexist/core";
import { counted, Notes } from "../reading.js";
import type { StoredGrid } from "./stored-grid.js";

/** The quality for each code. NaN is no habitat. */
type Classes = Map<number, number>;

const fields: Record<string, Field> = {
  // A GIS calls the code "value"; beside a column "code" that can only be the quality.
  code: { type: "number", required: true, aliases: ["gridcode", "is", "value", "id", "class"] },
  quality: { type: "number", required: true, aliases: ["suitability", "becomes", "value"] },
};

/** The codes of land-cover maps that are in wide use. */
const legends = {
  NLCD: /^(1[12]|2[1-4]|31|4[1-3]|5[12]|7[1-4]|8[12]|9[05])$/,
  CORINE:
    /^(11[12]|12[1-4]|13[1-3]|14[12]|2[12][1-3]|231|24[1-4]|31[1-3]|32[1-4]|33[1-5]|[45]1[12]|[45]2[1-3])$/,
};

/** The different values of a grid; no more than `most`. */
function distinctValues(values: Float64Array, most: number, isKnown?: Classes): number[] {
  const found = new Set<number>();
  for (let cell = 0; cell < values.length && found.size < most; cell++) {
    const value = values[cell];
    if (!Number.isNaN(value) && value !== values[cell - 1] && !isKnown?.has(value))
      found.add(value);
  }
  return [...found].sort((a, b) => a - b);
}

/** Warns if values that are about to be taken for amounts show signs of being codes. */
export function warnOfCodes({ values, signOfClasses }: StoredGrid, notes: Notes): void {
  const codes = distinctValues(values, 1000);
  const [legend] = Object.entries(legends).find(
    ([, pattern]) => codes.length >= 3 && codes.every((code) => pattern.test(String(code))),
  ) ?? [""];
  const sign = signOfClasses ?? (legend && `only values that are codes of ${legend} land cover`);
  if (!sign || !codes.every(Number.isInteger)) return;
  const listed = codes.slice(0, 20).join(", ") + (codes.length > 20 ? ", ..." : "");
  notes.warn(
    `has ${sign}, but its values (${listed}) were read as amounts; if they are codes, give each its quality, as in "classes: { ${codes[0]}: 2.5, ... }" with null for no habitat; if not, write "classes: false"`,
  );
}

type Given = Exclude<GridFile["classes"], false | undefined>;

export async function classesFrom(
  given: Given,
  readTable: Files["table"],
  notes: Notes,
): Promise<Classes> {
  const classes: Classes = new Map();
  if (typeof given !== "string" && !("file" in given)) {
    for (const [code, quality] of Object.entries(given)) {
      if (classes.has(Number(code)))
        throw notes.fault(`"classes" has ${Number(code)} twice; keep one`);
      classes.set(Number(code), quality ?? NaN);
    }
    return classes;
  }
  const request = typeof given === "string" ? { file: given } : given;
  const { lines, numbers } = await readTable(request, fields);
  const tableNotes = new Notes(request.file);
  numbers.code?.forEach((code, row) => {
    const quality = numbers.quality?.[row] ?? NaN;
    if (Number.isNaN(code))
      throw tableNotes.fault("has no code; add it, or remove the row", lines[row]);
    if (classes.has(code) && !Object.is(classes.get(code), quality)) {
      throw tableNotes.fault(
        `gives code ${code} a second quality; keep one, or choose rows with "where"`,
        lines[row],
      );
    }
    classes.set(code, quality);
  });
  return classes;
}

/** Puts each code's quality in its place. */
export function applyClasses(values: Float64Array, classes: Classes, notes: Notes): void {
  const missing = distinctValues(values, 31, classes);
  if (missing.length > 0) {
    const listed = missing.slice(0, 30).join(", ") + (missing.length > 30 ? " and more" : "");
    throw notes.fault(
      `has the ${missing.length > 1 ? "codes" : "code"} ${listed}, which "classes" leaves out; give each a quality, or null (NA in a table) for no habitat`,
    );
  }
  for (let cell = 0; cell < values.length; cell++) values[cell] = classes.get(values[cell]) ?? NaN;
  notes.add(`codes replaced by the qualities of ${counted(classes.size, "class", "classes")}`);
  const barren = [...classes.keys()].filter((code) => Number.isNaN(classes.get(code)));
  if (barren.length > 0) notes.add(`no habitat: ${barren.slice(0, 30).join(", ")}`);
}
