import { fstatSync, writeFileSync } from "node:fs";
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

/** "12 MB", "3.4 GB". */
export function byteSize(bytes: number): string {
  if (bytes < 1e6) return "under 1 MB";
  const [unit, scale] = bytes < 995e6 ? ["MB", 1e6] : bytes < 995e9 ? ["GB", 1e9] : ["TB", 1e12];
  return `${Number((bytes / scale).toPrecision(2))} ${unit}`;
}

function answerLost({ code }: NodeJS.ErrnoException): void {
  // `coexist models | head` is not an error.
  if (code === "EPIPE") return;
  const cause = code === "ENOSPC" ? "its disk is full" : code;
  console.error(`Error: the answer could not be written to standard output (${cause}).`);
  process.exitCode = 1;
}

/** An answer that is lost is a failure. Progress that nobody reads any more is none. */
export function guardStreams(): void {
  process.stdout.once("error", answerLost).on("error", () => {});
  process.stderr.on("error", () => {});
}

/** The answer, on standard output. */
export function answer(options: OutputOptions, lines: readonly string[], json: unknown): void {
  const text = options.json ? JSON.stringify(json, null, 2) : printable(lines.join("\n"));
  if (!fstatSync(1).isFile()) return console.log(text);
  try {
    // The console does not notice when a file takes only the start of a text.
    writeFileSync(1, `${text}\n`);
  } catch (error) {
    answerLost(error as Error);
  }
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
