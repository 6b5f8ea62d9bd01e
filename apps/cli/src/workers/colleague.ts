// A thread that starts the same run as its leader, in order to take a share of one list of items.
import { workerData } from "node:worker_threads";
import { type Hosting, plainHost } from "@coexist/core/internal";
import { runRange } from "@coexist/studies";
import { type ItemDesk, takeItems } from "./shared-items.js";
import { type StudySource, studyOnThread } from "./study-on-thread.js";
import { leadTeam } from "./team-leader.js";
import type { Conditions } from "./task.js";

export interface ColleagueSetUp {
  source: StudySource;
  scenario: Conditions["scenario"];
  run: number;
  threads: number;
  /** The results of the run's earlier calls of `each`. The next call is the one to share. */
  earlier: Map<number, unknown>[];
}

const { source, scenario, run, threads, earlier, desk } = workerData as ColleagueSetUp & {
  desk: ItemDesk;
};
let sharing = false;

const host: ReturnType<Hosting["hostFor"]> = {
  ...plainHost,
  threads,
  team: (job, input) =>
    leadTeam(job, input, threads, { model: scenario.model, plugins: source.plugins }),
  enter: () => {},
  each<Result>(unit: string, count: number, compute: (item: number) => Result): Result[] {
    if (sharing) return plainHost.each(unit, count, compute);
    const known = earlier.shift();
    if (known) return Array.from({ length: count }, (_, item) => known.get(item) as Result);
    sharing = true;
    takeItems(desk, count, compute);
    process.exit();
  },
};
const hosting: Hosting = { hostFor: () => host, watches: false };
await runRange(await studyOnThread(source, scenario), run, run, { row: () => {}, ...hosting });
