import { type FileOptions, isInputError, listNames, suggestName } from "@coexist/core";
import readXlsxFile from "read-excel-file/universal";
import { counted, type Notes, quoted } from "../reading.js";
import { fillMerged } from "./merged-cells.js";
import type { Sheet } from "./sheet.js";
import { checkedWorkbook } from "./workbook-archive.js";

interface Worksheet {
  sheet: string;
  /** A chart on a sheet of its own has none. */
  data?: unknown[][];
}

function chooseSheet(sheets: Worksheet[], choice: FileOptions["sheet"], notes: Notes): Worksheet {
  const names = sheets.map(({ sheet }) => sheet);
  if (choice === undefined) {
    const filled = sheets.filter(({ data }) => data?.length);
    if (filled.length === 0) throw notes.fault("has only empty sheets; fill one in");
    if (filled.length > 1) {
      const listed = listNames(filled.map(({ sheet }) => sheet));
      notes.warnOfGuess(`has the sheets ${listed}, and the first was read; choose with "sheet"`);
    }
    return filled[0];
  }
  const wanted = String(choice).trim().toLowerCase();
  const named = sheets.find(({ sheet }) => sheet.trim().toLowerCase() === wanted);
  const chosen =
    (typeof choice === "number" ? sheets[choice - 1] : undefined) ??
    named ??
    sheets[Number(choice) - 1];
  if (chosen) return chosen;
  throw notes.fault(
    `has no sheet ${JSON.stringify(choice)}; ${suggestName(String(choice), names)}`,
  );
}

function cellText(value: unknown, decimal: string): string {
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(value).replace(".", decimal);
  return String(value ?? "").trim();
}

/** One sheet of an xlsx file. Its line numbers are the sheet's row numbers. */
export async function openWorkbook(
  bytes: Uint8Array,
  options: FileOptions,
  notes: Notes,
): Promise<Sheet> {
  try {
    const { archive, merged } = checkedWorkbook(bytes, notes);
    const sheets: Worksheet[] = await readXlsxFile(archive);
    const chosen = chooseSheet(sheets, options.sheet, notes);
    if (!chosen.data) {
      throw notes.fault(`sheet ${quoted(chosen.sheet)} is a chart; choose another with "sheet"`);
    }
    notes.add(`xlsx, sheet ${quoted(chosen.sheet)}`);
    // "decimal" is meant for numbers stored as text, so true numbers are written to agree with it.
    const texts = chosen.data.map((row) =>
      row.map((value) => cellText(value, options.decimal ?? ".")),
    );
    const filled = fillMerged(texts, merged[sheets.indexOf(chosen)] ?? []);
    if (filled > 0) notes.add(`${counted(filled, "cell")} filled from merged ones`);
    const rows = texts.map((cells, index) => ({ line: index + 1, cells }));
    return { notes, options, rows: () => rows };
  } catch (error) {
    if (isInputError(error)) throw error;
    throw notes.fault("is a workbook that is damaged or cut off; save it again as xlsx or CSV");
  }
}
