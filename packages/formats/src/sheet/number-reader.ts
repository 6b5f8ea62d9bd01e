import { quoted } from "../reading.js";
import { isMissing, isNumeral } from "./cell.js";
import type { Sheet } from "./sheet.js";

type Mark = "." | ",";

/** Turns a cell into a finite number, or into NaN if it is empty or NA. */
export type NumberReader = (cell: string | undefined, line: number, column: string) => number;

const markNames = { ".": "decimal point", ",": "decimal comma" };
const plain = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** 1,234 and 1.234: three decimals in one country, a thousand and more in the next. */
const eitherWay = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const grouped = {
  ".": /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

function withoutTypography(cell: string): string {
  return cell.replaceAll(/[−–]/g, "-").replaceAll(/(?<=\d)['’ \u00a0\u202f\u2009](?=\d{3})/g, "");
}

/** The decimal mark that a numeral can only be read with. */
function markShownBy(numeral: string): Mark | undefined {
  if (!/[.,]/.test(numeral) || eitherWay.test(numeral)) return undefined;
  if (plain.test(numeral) || grouped["."].test(numeral)) return ".";
  return plain.test(numeral.replace(",", ".")) || grouped[","].test(numeral) ? "," : undefined;
}

/** What the numerals of a whole file show: their decimal marks, and any thousands separator. */
function survey(sheet: Sheet): { marks: Set<Mark>; groups: boolean } {
  const marks = new Set<Mark>();
  let groups = false;
  for (const { cells } of sheet.rows()) {
    for (const cell of cells) {
      const mark = isNumeral(cell) ? markShownBy(withoutTypography(cell)) : undefined;
      if (!mark) continue;
      marks.add(mark);
      groups ||= grouped[mark].test(cell);
    }
  }
  return { marks, groups };
}

/** Reads numbers with one decimal mark: the given one, or the one that the file's numbers show. */
export function numberReader(sheet: Sheet): NumberReader {
  const { notes, options, delimiter } = sheet;
  let mark = options.decimal;
  let reason = `"decimal" is "${mark}"`;
  let surveyed: ReturnType<typeof survey> | undefined;
  if (mark) notes.add(markNames[mark]);

  function undecided(numeral: string, line: number): Error {
    const [own, other] = numeral.includes(",") ? ",." : ".,";
    return notes.fault(
      `${quoted(numeral)} may be ${numeral.replace(",", ".")} or ${numeral.replace(/[.,]/, "")}; add decimal: "${own}" for the first or decimal: "${other}" for the second`,
      line,
    );
  }

  function settleMark(numeral: string, line: number): Mark | undefined {
    if (!eitherWay.test(numeral)) return markShownBy(numeral);
    const own = numeral.includes(",") ? "," : ".";
    if (own === "." && (delimiter === "," || delimiter === undefined)) return own;
    const { marks } = (surveyed ??= survey(sheet));
    if (marks.size === 1) return [...marks][0];
    // Semicolons separate the columns where the comma is the decimal mark.
    if (marks.size === 0 && (own === ",") === (delimiter === ";")) return own;
    throw undecided(numeral, line);
  }

  function readUnusual(cell: string, line: number, column: string): number {
    if (/^(true|false)$/i.test(cell)) return Number(cell.length === 4);
    const percent = cell.endsWith("%");
    let numeral = isNumeral(cell) ? withoutTypography(cell).replace(/ ?%$/, "") : "";
    if (!mark && (mark = settleMark(numeral, line))) {
      reason = `the file has a ${markNames[mark]} elsewhere`;
      notes.add(markNames[mark]);
    }
    const separator = mark === "," ? "." : ",";
    if (mark && numeral.includes(separator)) {
      if (!grouped[mark].test(numeral) && markShownBy(numeral)) {
        throw notes.fault(
          `${quoted(cell)} in ${column} has a ${markNames[separator]}, but ${reason}; use one mark throughout`,
          line,
        );
      }
      const certain = options.decimal || !eitherWay.test(numeral) || delimiter === separator;
      if (!certain && !(surveyed ??= survey(sheet)).groups) throw undecided(numeral, line);
      if (grouped[mark].test(numeral)) numeral = numeral.replaceAll(separator, "");
      notes.add(`thousands separated by "${separator}"`);
    }
    if (mark === ",") numeral = numeral.replace(",", ".");
    if (percent) notes.add("percentages divided by 100");
    const value = plain.test(numeral) ? Number(numeral + (percent ? "e-2" : "")) : NaN;
    if (Number.isFinite(value)) return value;
    const fix = /^\d{1,4}([-/.])\w{1,3}(\1\d{1,4})?(T.*)?$/.test(cell)
      ? "a spreadsheet may have turned it into a date, so type it again"
      : "correct it, or write NA if it is unknown";
    throw notes.fault(`${quoted(cell)} in ${column} is not a finite number; ${fix}`, line);
  }

  return (cell = "", line, column) => {
    if (plain.test(cell) && (mark === "." || !cell.includes("."))) {
      const value = Number(cell);
      if (Number.isFinite(value)) return value;
    }
    return isMissing(cell) ? NaN : readUnusual(cell, line, column);
  };
}
