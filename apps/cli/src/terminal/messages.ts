import type { OutputOptions } from "../options.js";

/** Keeps a name from a user's file from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, " ");
}

/** "1 run", "12,500 runs". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function duration(seconds: number): string {
  if (seconds < 1) return "under a second";
  if (seconds < 90) return counted(Math.round(seconds), "second");
  if (seconds < 5400) return counted(Math.round(seconds / 60), "minute");
  return seconds < 172_800
    ? counted(Math.round(seconds / 360) / 10, "hour")
    : counted(Math.round(seconds / 86_400), "day");
}

/** The answer, on standard output. */
export function answer(options: OutputOptions, lines: readonly string[], json: unknown): void {
  console.log(options.json ? JSON.stringify(json, null, 2) : printable(lines.join("\n")));
}

/** What is going on, on standard error. */
export function note({ quiet }: OutputOptions, text: string): void {
  if (!quiet) console.error(printable(text));
}

const shown = new Set<string>();

/** Shown once, and even with --quiet. */
export function warn(text: string): void {
  if (!shown.has(text)) console.error(`Warning: ${printable(text)}`);
  shown.add(text);
}
