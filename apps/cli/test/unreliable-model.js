import { existsSync } from "node:fs";
import * as z from "zod";

/** A model that is as slow, and fails as badly, as a test asks. */
export default {
  id: "unreliable",
  title: "Unreliable",
  citation: "None",
  time: "discrete",
  labels: { time: "Step", abundance: "Abundance" },
  parameters: z.strictObject({
    level: z.number().default(1),
    milliseconds: z.number().default(0),
    throwAt: z.int().optional(),
    dieAt: z.int().optional(),
    /** This replicate finds no memory while the working folder has a file named "crowded". */
    starveAt: z.int().optional(),
  }),
  examples: [{ title: "Plain", params: {} }],
  setUp: ({ level, milliseconds, throwAt, dieAt, starveAt }) => ({
    species: ["A", "B"],
    duration: 1,
    run({ random, replicate }) {
      if (replicate === throwAt) throw new Error("bad luck");
      if (replicate === dieAt) process.exit(3);
      if (replicate === starveAt && existsSync("crowded")) new ArrayBuffer(2 ** 52);
      if (milliseconds > 0)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
      const stream = random("abundance");
      const abundance = [level * stream.uniform(), stream.uniform()];
      return { abundance, persists: abundance.map((value) => value > 0.2) };
    },
  }),
};
