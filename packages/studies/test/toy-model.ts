import { defineModel, resolveSpecies, speciesShape, varyingSchema, meanOf } from "@coexist/core";
import * as z from "zod";
import { createStudy, runStudy } from "../src/index.js";

const traits = { level: varyingSchema({ min: 0 }).default(1).describe("Abundance without noise") };

/** Abundance is level + noise·u, and the growth rate is level² − bar: all known in closed form. */
export const toy = defineModel({
  id: "toy",
  title: "Toy",
  citation: "None",
  time: "discrete",
  labels: { time: "Step", abundance: "Abundance" },
  parameters: z.strictObject({
    noise: z.number().min(0).max(10).default(0).describe("Width of the noise"),
    bar: z.number().default(2).describe("What a level's square must pass"),
    failAt: z.int().optional().describe("A replicate that fails"),
    weights: z.array(z.array(z.number())).optional(),
    ...speciesShape(traits),
  }),
  examples: [
    { title: "Two", params: { noise: 1, species: [{ name: "A" }, { name: "B", level: 2 }] } },
  ],
  analyses: ["invasion"],
  async setUp(params, context) {
    const species = await resolveSpecies(params, traits, context);
    const levels = species.map(({ level }) => meanOf(level));
    return {
      species: species.map(({ name }) => name),
      duration: 4,
      run({ random, replicate, observer }) {
        const stream = random("noise");
        const abundance = levels.map((level) => level + params.noise * stream.uniform());
        for (let time = 0; observer && time <= 4; time += observer.every)
          observer.observe(time, abundance);
        if (replicate === params.failAt) throw new Error("bad luck");
        return { abundance, persists: abundance.map((value) => value > 0.5) };
      },
      analyse: () => ({
        invasion: levels.map((level) => ({ growthRate: level ** 2 - params.bar })),
      }),
    };
  },
});

export const two = [{ name: "A" }, { name: "B" }];
export const toyStudy = (scenario, files?) =>
  createStudy({ model: "toy", seed: 1, params: { species: two }, ...scenario }, toy, files);
export const runToy = async (scenario, files?) => runStudy(await toyStudy(scenario, files));
