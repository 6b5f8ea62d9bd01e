import { SingleBar } from "cli-progress";
import type { OutputOptions } from "../options.js";
import { counted, duration, printable } from "./messages.js";

const FIRST_LINE_SECONDS = 2;
const TICK_MS = 250;

export interface Phase {
  /** `share` is how much of the phase is done, from 0 to 1. */
  show(words: string, share?: number): void;
  stop(): void;
}

/** A bar on a terminal; elsewhere a line now and then, ever more rarely. A brief phase shows nothing. */
export function startPhase(first: string, { quiet }: OutputOptions): Phase {
  if (quiet) return { show: () => {}, stop: () => {} };
  const start = performance.now();
  let [words, share, nextLine] = [first, 0, FIRST_LINE_SECONDS];
  let bar: SingleBar | undefined;
  const draw = (): void => {
    const elapsed = (performance.now() - start) / 1000;
    if (process.stderr.isTTY) {
      if (!bar) {
        bar = new SingleBar({
          format: "[{bar}] {words}",
          barsize: 24,
          clearOnComplete: true,
          linewrap: true,
        });
        bar.start(1, share, { words: printable(words) });
      }
      bar.update(share, { words: printable(words) });
    } else if (elapsed >= nextLine) {
      nextLine = elapsed + Math.min(300, elapsed);
      console.error(printable(words));
    }
  };
  const timer = setInterval(draw, TICK_MS).unref();
  return {
    show: (now, done = share) => void ([words, share] = [now, done]),
    stop() {
      clearInterval(timer);
      bar?.stop();
    },
  };
}

/** Shows a phase for as long as `work` takes. */
export async function inPhase<T>(
  words: string,
  options: OutputOptions,
  work: (show: Phase["show"]) => Promise<T>,
): Promise<T> {
  const { show, stop } = startPhase(words, options);
  try {
    return await work(show);
  } finally {
    stop();
  }
}

export interface Progress {
  /** `detail` says what is under way, and `partly` how many runs' worth of that is done. */
  update(done: number, detail?: string, partly?: number): void;
  stop(): void;
}

/** The phase in which runs are done, with the time left. */
export function startProgress(
  label: string,
  total: number,
  doneBefore: number,
  options: OutputOptions,
  noun: string = "run",
): Progress {
  // The pace counts from the first result, since starting the workers is no guide to it.
  let first: { done: number; at: number } | undefined;
  const describe = (whole: number, detail?: string, partly: number = 0): string => {
    const done = whole + partly;
    if (done > doneBefore) first ??= { done, at: performance.now() };
    const seconds = first ? (performance.now() - first.at) / 1000 : 0;
    const left =
      first && seconds > 1 && done > first.done
        ? (seconds * (total - done)) / (done - first.done)
        : 0;
    const count = `${whole.toLocaleString("en-US")} of ${counted(total, noun)}`;
    return (
      label + [count, detail, left >= 2 && `${duration(left)} left`].filter(Boolean).join(", ")
    );
  };
  const { show, stop } = startPhase(describe(doneBefore), options);
  return {
    update: (done, detail, partly = 0) =>
      show(describe(done, detail, partly), (done + partly) / total),
    stop,
  };
}
