/** A rectangle of cells, by rows and columns from 0, both ends included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function attributeOf(tag: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*(["'])(.*?)\1`).exec(tag)?.[2];
}

/** The row and column, from 1, of an address such as "B7". */
function placeOf(address: string): [row: number, column: number] {
  const [, letters, digits] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
  if (!(Number(digits) <= 2 ** 20)) throw new RangeError("no such cell");
  const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
  return [Number(digits), column];
}

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? lettersOf(Math.floor((column - 1) / 26)) + last : last;
}

/**
 * Gives each row and cell its address, which the format lets a program leave out and the library
 * needs. `cells` counts from A1 to the last that holds something, as the library fills all those in.
 */
export function withAddresses(xml: string): { xml: string; cells: number } {
  let [row, column, rows, columns] = [0, 0, 0, 1];
  const start = Math.max(0, xml.search(/<(\w+:)?sheetData/));
  const tags = /(<(?:\w+:)?(c|row))((?:[\s/][^<>]*)?>)/g;
  const body = xml.slice(start).replaceAll(tags, (tag, opening: string, kind, rest: string) => {
    const given = /\sr\s*=\s*["']([^"']*)/.exec(rest)?.[1];
    if (given !== undefined) [row, column] = placeOf(given);
    else [row, column] = kind === "row" ? [row + 1, 0] : [row, column + 1];
    if (kind === "c" && !rest.endsWith("/>")) {
      [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
    }
    if (given !== undefined) return tag;
    return `${opening} r="${kind === "row" ? "" : lettersOf(column)}${row}"${rest}`;
  });
  return { xml: xml.slice(0, start) + body, cells: rows * columns };
}

/** A cell with no value, and with or without a formula. */
const valueless =
  /<((?:\w+:)?)c(\s[^<>]*?)(?:\/>|>\s*(<\1f\b[^<>]*(?:\/>|>([^<]*)<\/\1f>))?\s*(<\1v ?\/>|<\1v><\/\1v>|<\1is ?\/>)?\s*<\/\1c>)/g;

/**
 * The library takes an error, or a formula that was never worked out, for an empty cell, and refuses
 * an empty cell that has a type.
 */
export function withErrorsAsText(xml: string): string {
  return xml
    .replaceAll(
      valueless,
      (_, prefix: string, attributes: string, formula?: string, text = "", value?: string) => {
        const opening = `<${prefix}c r="${attributeOf(attributes, "r")}"`;
        // A formula that was worked out may give empty text.
        const isEmpty = !formula || (value && attributeOf(attributes, "t") === "str");
        return isEmpty
          ? `${opening}/>`
          : `${opening} t="str"><${prefix}v>=${text}</${prefix}v></${prefix}c>`;
      },
    )
    .replaceAll(/(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"');
}

export function mergedAreas(xml: string): Area[] {
  return Array.from(xml.matchAll(/<(?:\w+:)?mergeCell\s[^<>]*>/g), ([tag]) => {
    const [from, to = from] = (attributeOf(tag, "ref") ?? "").replaceAll("$", "").split(":");
    const [top, left, bottom, right] = [...placeOf(from), ...placeOf(to)].map((it) => it - 1);
    return { top, left, bottom, right };
  });
}
