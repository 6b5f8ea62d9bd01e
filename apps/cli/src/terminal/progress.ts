import { SingleBar } from "cli-progress";
import type { OutputOptions } from "../options.js";
import { counted, duration } from "./messages.js";

export interface Progress {
  update(done: number): void;
  stop(): void;
}

/** A bar with the time left on a terminal; elsewhere a line now and then, ever more rarely. */
export function startProgress(
  label: string,
  total: number,
  doneBefore: number,
  { quiet }: OutputOptions,
): Progress {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  // The pace counts from the first result, since starting the workers is no guide to it.
  let first: { done: number; seconds: number } | undefined;
  const describe = (done: number): string => {
    if (done > doneBefore) first ??= { done, seconds: elapsed() };
    const pace =
      first && elapsed() > first.seconds + 1
        ? (elapsed() - first.seconds) / (done - first.done)
        : Infinity;
    const left = pace < Infinity ? `, ${duration(pace * (total - done))} left` : "";
    return `${label}${done.toLocaleString("en-US")} of ${counted(total, "run")}${left}`;
  };
  if (quiet) return { update: () => {}, stop: () => {} };
  if (!process.stderr.isTTY) {
    let next = 3;
    const update = (done: number): void => {
      const words = describe(done);
      if (elapsed() < next || done === total) return;
      next = elapsed() + Math.min(300, elapsed());
      console.error(words);
    };
    return { update, stop: () => {} };
  }
  const bar = new SingleBar({
    format: "[{bar}] {words}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  });
  bar.start(total, doneBefore, { words: describe(doneBefore) });
  return { update: (done) => bar.update(done, { words: describe(done) }), stop: () => bar.stop() };
}
