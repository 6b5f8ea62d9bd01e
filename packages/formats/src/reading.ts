import { InputError } from "@coexist/core";

/** How one file was understood. */
export interface Reading {
  file: string;
  /** One line: the format, the dialect, which column played which role, the size and the range. */
  description: string;
  /** What the user should check. Each begins with the file. */
  warnings: string[];
}

/** Collects what is learnt about a file while it is read, and words its faults. */
export class Notes {
  private readonly facts = new Set<string>();
  private readonly warnings = new Set<string>();
  private guess = "";

  constructor(readonly file: string) {}

  add(fact: string): void {
    this.facts.add(fact);
  }

  warn(detail: string, line?: number): void {
    this.warnings.add(this.place(detail, line));
  }

  /** Warns of a choice made for the user. Any later fault repeats it, as it may be the cause. */
  warnOfGuess(detail: string, line?: number): void {
    this.warn(detail, line);
    this.guess = `. Note that the file ${detail}`;
  }

  fault(detail: string, line?: number): InputError {
    return new InputError(this.place(detail, line) + this.guess);
  }

  /** Refuses a count that is past its limit. `what` is a plural: "grid cells". */
  requireWithin(count: number, limit: number, what: string, line?: number): void {
    if (count <= limit) return;
    throw this.fault(
      `${counted(count)} ${what} are more than the limit of ${counted(limit)}; use fewer`,
      line,
    );
  }

  reading(): Reading {
    const description = [...this.facts].join("; ");
    return { file: this.file, description, warnings: [...this.warnings] };
  }

  private place(detail: string, line?: number): string {
    return `${this.file}${line ? `, line ${line}` : ""}: ${detail}`;
  }
}

/** "1 row", "4,308 rows". */
export function counted(count: number, noun?: string, plural: string = `${noun}s`): string {
  const number = count.toLocaleString("en-US");
  return noun ? `${number} ${count === 1 ? noun : plural}` : number;
}

/** A cell as a message shows it. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}
