import { counted, type Notes, quoted } from "../reading.js";
import { type EsriHeader, noDataWord } from "./esri-header.js";

const [lineFeed, carriageReturn, space, comma, minus, point, zero] = [..."\n\r ,-.0"].map(
  (character) => character.charCodeAt(0),
);
const powersOfTen = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Takes the values of an ESRI grid piece by piece, so that the file is never held as one text. */
export class EsriValues {
  private readonly values: Float64Array;
  private count = 0;
  private line: number;
  private previousCode = 0;
  private countAtLineStart = 0;
  private filledLines = 0;
  private firstLength = 0;
  private linesAreEqual = true;
  private firstOddLine: { line: number; length: number } | undefined;
  private firstExtraLine: number | undefined;
  private lastFilledLine: number;

  constructor(
    private readonly header: EsriHeader,
    private readonly notes: Notes,
    capacity: number,
  ) {
    this.values = new Float64Array(capacity);
    this.lastFilledLine = header.lines;
    this.line = header.lines + 1;
  }

  /** `text` must not end inside a value. */
  add(text: string): void {
    const { values } = this;
    const separator = this.header.separator?.charCodeAt(0) ?? space;
    for (let at = 0; at < text.length;) {
      let code = text.charCodeAt(at);
      if (code <= space || code === separator) {
        const previous = at > 0 ? text.charCodeAt(at - 1) : this.previousCode;
        if (code === carriageReturn || (code === lineFeed && previous !== carriageReturn)) {
          this.endLine();
        }
        at++;
        continue;
      }
      const start = at;
      let whole = 0;
      let digits = 0;
      let decimals = -1;
      let plain = true;
      if (code === minus) code = text.charCodeAt(++at);
      for (
        ;
        code > space && code !== separator;
        code = ++at < text.length ? text.charCodeAt(at) : 0
      ) {
        if (code >= zero && code <= zero + 9) {
          whole = whole * 10 + (code - zero);
          digits++;
          if (decimals >= 0) decimals++;
        } else if (code === point && decimals < 0) decimals = 0;
        else if (code === comma && decimals < 0 && this.commaIsDecimal()) decimals = 0;
        else plain = false;
      }
      // Up to 15 digits both numbers are exact, so their quotient is the correctly rounded value.
      const value =
        plain && digits > 0 && digits <= 15
          ? (text.charCodeAt(start) === minus ? -whole : whole) / powersOfTen[Math.max(decimals, 0)]
          : this.unusualValue(text.slice(start, at));
      if (this.count < values.length) values[this.count] = value;
      else this.firstExtraLine ??= this.line;
      this.count++;
    }
    if (text !== "") this.previousCode = text.charCodeAt(text.length - 1);
  }

  finish(): Float64Array {
    this.endLine();
    this.checkRows();
    this.checkCount();
    if (this.firstOddLine) this.notes.add("rows wrapped over lines");
    return this.values;
  }

  /** Rows may be wrapped over several lines. If they are not, each line must be one whole row. */
  private checkRows(): void {
    const { count, notes, firstOddLine, filledLines } = this;
    const { rows, columns } = this.header;
    if (!firstOddLine) return;
    const { line, length } = firstOddLine;
    if (filledLines === rows || (this.firstLength === columns && count !== rows * columns)) {
      const cutOff = line === this.lastFilledLine && count < rows * columns;
      const fix = cutOff
        ? "the file seems cut off, so copy or export it again"
        : "correct the row or the header";
      throw notes.fault(`has ${counted(length, "value")} but ncols is ${columns}; ${fix}`, line);
    }
    // Some programs wrap at ten values, or write one to a line.
    const mayBeWrapped = length === 1 || (length <= 10 && columns % length === 0 && columns > 10);
    if (this.linesAreEqual && filledLines === columns && length === rows && !mayBeWrapped) {
      throw notes.fault(
        `has ${counted(columns, "line")} of ${rows} values, but nrows is ${rows} and ncols is ${columns}; swap the two, or put each row on one line`,
        line,
      );
    }
  }

  private checkCount(): void {
    const { count, notes } = this;
    const { rows, columns } = this.header;
    if (count === rows * columns) return;
    const gap = `the header promises ${counted(rows)} × ${counted(columns)} values but there are ${counted(count)}`;
    throw count < rows * columns
      ? notes.fault(
          `${gap}; the file is cut off or its header is wrong, so export it again`,
          this.lastFilledLine,
        )
      : notes.fault(
          `${gap}; correct nrows and ncols, or remove what is extra`,
          this.firstExtraLine,
        );
  }

  private commaIsDecimal(): true {
    this.notes.add("decimal comma");
    return true;
  }

  private endLine(): void {
    const length = this.count - this.countAtLineStart;
    if (length > 0) {
      this.firstLength ||= length;
      this.linesAreEqual &&= length === this.firstLength;
      if (length !== this.header.columns) this.firstOddLine ??= { line: this.line, length };
      this.filledLines++;
      this.lastFilledLine = this.line;
    }
    this.countAtLineStart = this.count;
    this.line++;
  }

  private unusualValue(word: string): number {
    const value = Number(word);
    if (Number.isFinite(value) && !/^0[box]/i.test(word)) return value;
    if (noDataWord.test(word)) return NaN;
    const rewritten = word
      .replaceAll('"', "")
      .replace(",", ".")
      .replace("−", "-")
      .replace(/inf$/i, "Infinity");
    const other =
      /^[+-]?[\d.I]/.test(rewritten) && !/[box]/i.test(rewritten) ? Number(rewritten) : NaN;
    if (Number.isFinite(other) || other === this.header.noData) return other;
    throw this.notes.fault(
      `${quoted(word)} is not a finite number; correct it, or write the no-data value`,
      this.line,
    );
  }
}
