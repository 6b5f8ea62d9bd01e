import { type Hosting, plainHost } from "@coexist/core/internal";
import { isDiskFault } from "../machine/faults.js";
import type { Collector } from "./batch-collector.js";
import type { ColleagueSetUp } from "./colleague.js";
import { type Checkpoints, runCheckpoints } from "./run-checkpoints.js";
import { Reporter } from "./run-news.js";
import { leadItems } from "./shared-items.js";
import type { StudySource } from "./study-on-thread.js";
import { leadTeam } from "./team-leader.js";
import type { Conditions } from "./task.js";

/** Gives a task's runs their progress, checkpoints and threads. */
export function hostRuns(
  { scenario, folder, threads, analysts, large, watches, interrupted }: Conditions,
  { begin, series, fileOf, warnings }: Collector,
  source: StudySource,
): Hosting & { reporter: Reporter } {
  const reporter = new Reporter(watches);
  let checkpoints: Checkpoints | undefined;
  let [calls, inItem] = [0, false];
  const kept = (): Checkpoints =>
    (checkpoints ??= runCheckpoints(
      {
        ...{ series, warnings, path: () => fileOf("state") },
        earlier: interrupted.includes(reporter.run),
        onResume: () => reporter.say("", true),
      },
      folder === undefined ? Infinity : undefined,
    ));

  function each<Result>(unit: string, count: number, compute: (item: number) => Result): Result[] {
    if (inItem) return plainHost.each(unit, count, compute);
    const { items, saveItems } = kept();
    const earlier = items.slice(0, calls);
    const results = (items[calls++] ??= new Map()) as Map<number, Result>;
    const onResult = (): void => {
      reporter.item(unit, results.size, count);
      saveItems();
    };
    const setUp = (colleagues: number): ColleagueSetUp => {
      host.threads = Math.floor(threads / (colleagues + 1));
      return { source, scenario, run: reporter.run, threads: host.threads, earlier };
    };
    try {
      inItem = true;
      reporter.item(unit, results.size, count);
      leadItems(
        { count, compute, results, onResult },
        { most: analysts - 1, atOnce: large, setUp },
      );
    } finally {
      [inItem, host.threads] = [false, threads];
    }
    return Array.from({ length: count }, (_, item) => results.get(item) as Result);
  }

  const host: ReturnType<Hosting["hostFor"]> = {
    threads,
    each,
    team: (job, input) =>
      leadTeam(job, input, host.threads, { model: scenario.model, plugins: source.plugins }),
    enter: (stage) => reporter.enter(stage),
    progress: (unit, done, total) => reporter.progress(unit, done, total),
    save: (name, state) => kept().save(name, state),
    restore: (name) => kept().restore(name),
  };
  return {
    reporter,
    watches,
    isOwnFault: isDiskFault,
    hostFor(run) {
      begin(run);
      [reporter.run, checkpoints, calls] = [run, undefined, 0];
      return host;
    },
  };
}
