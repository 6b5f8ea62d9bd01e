import type { Observer, RunPortrait, Simulation } from "@coexist/core";
import {
  type Host,
  type Hosting,
  jobsOf,
  LARGE_RUN_BYTES,
  plainHost,
  sizeOf,
} from "@coexist/core/internal";
import type { Study } from "../study.js";

const PORTRAIT_TIMES = 400;
/** For progress, and for a run so large that each look at it costs about as much as a step. */
const FEW_TIMES = 60;
const COURSE = "course so far";

/** What is wanted of a run besides its result. */
export interface Watch {
  host?: ReturnType<Hosting["hostFor"]>;
  series?: Observer["observe"];
  portrait: boolean;
  progress: boolean;
}

interface Course {
  times: RunPortrait["course"];
  /** Observations so far, and the last of them. */
  seen: number;
  last?: RunPortrait["course"][number];
}

export interface Observation {
  observer?: Observer;
  /** Adds the course so far to each checkpoint. */
  host: Host;
  /** Undefined if it was not wanted, or if the run continued one that did not keep it. */
  course(): RunPortrait["course"] | undefined;
}

/** The time between observations that gives about `count` of them. */
export function observationInterval(
  { duration }: Simulation,
  discrete: boolean,
  count: number,
): number {
  return discrete ? Math.max(1, Math.ceil(duration / count)) : duration / count || 1;
}

/** Watches a run in memory that does not grow with its length. */
export function observeRun(
  { scenario, model }: Study,
  simulation: Simulation,
  { series, portrait, progress, ...watch }: Watch,
): Observation {
  const host = watch.host ?? plainHost;
  if (!series && !portrait && !progress) return { host, course: () => undefined };
  // A model that has jobs reports its own progress.
  const reports = progress && jobsOf(model).length === 0;
  const isLarge = (sizeOf(simulation)?.bytes ?? 0) > LARGE_RUN_BYTES;
  const times = portrait && !isLarge ? PORTRAIT_TIMES : FEW_TIMES;
  const every = series
    ? (scenario.recordEvery ?? 1)
    : observationInterval(simulation, model.time === "discrete", times);
  const stride = series ? Math.max(1, Math.ceil(simulation.duration / every / PORTRAIT_TIMES)) : 1;
  const unit = reports ? model.labels.time.toLowerCase() : "";
  let course: Course | undefined = portrait ? { times: [], seen: 0 } : undefined;
  const observe: Observer["observe"] = (time, abundance) => {
    series?.(time, abundance);
    if (reports) host.progress(unit, time, simulation.duration);
    if (!course) return;
    course.last = { time, abundance: Array.from(abundance) };
    if (course.seen++ % stride === 0) course.times.push(course.last);
  };
  return {
    observer: series || portrait || reports ? { every, observe } : undefined,
    host: {
      ...host,
      save: (name, state) => host.save(name, () => ({ ...state(), [COURSE]: course })),
      restore<State extends object>(name: string): State | undefined {
        const saved = host.restore<State & { [COURSE]?: Course }>(name);
        if (saved && portrait) course = saved[COURSE];
        return saved;
      },
    },
    course() {
      const { times: kept, last } = course ?? {};
      return kept && last && kept.at(-1)?.time !== last.time ? [...kept, last] : kept;
    },
  };
}
