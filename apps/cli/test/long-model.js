import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { hostOf, teamNumbers } from "@coexist/core/internal";
import * as z from "zod";

const sleep = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

const job = {
  name: "step",
  prepare: ({ state }, thread) => ({
    step(first, end, time) {
      if (existsSync("slow")) sleep(20);
      appendFileSync("steps", `${thread} ${time}\n`);
      for (let s = first; s < end; s++) state[s] = 3.9 * state[s] * (1 - state[s]);
    },
  }),
};

/** A chaotic run that uses its host, and is slow while the working folder has a file named "slow". */
export default {
  id: "long",
  title: "Long",
  citation: "None",
  time: "discrete",
  labels: { time: "Step", abundance: "Abundance" },
  parameters: z.strictObject({}),
  examples: [{ title: "Plain", params: {} }],
  jobs: [job],
  analyses: ["invasion"],
  setUp: () => ({
    species: ["A", "B", "C"],
    duration: 1000,
    size: { patches: 1, bytes: 2e7 },
    analyse: (context) => ({
      invasion: hostOf(context).each("invader", 3, (s) => {
        appendFileSync("analysts", `${threadId}\n`);
        // The first is not done until another thread has taken the second.
        while (readFileSync("analysts", "utf8").split("\n").length < 3) sleep(20);
        return { growthRate: s + 1 };
      }),
    }),
    run(context) {
      const host = hostOf(context);
      const saved = host.restore("run");
      const state = teamNumbers(host.threads, 3);
      state.set(saved?.state ?? [0.1, 0.2, 0.3]);
      const team = host.team(job, { state });
      for (let time = saved ? saved.time + 1 : 0; time <= 1000; time++) {
        if (time > 0) team.run("step", 3, time);
        if (time % context.observer?.every === 0 || time === 1000)
          context.observer?.observe(time, state);
        host.progress("step", time, 1000);
        host.save("run", () => ({ time, state }));
      }
      team.end();
      return { abundance: state, persists: [true, true, true] };
    },
  }),
};
