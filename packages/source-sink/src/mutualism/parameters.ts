import * as z from "zod";
import { landscapeShape } from "../space/landscape.js";
import { perPatchSchema } from "../space/per-patch.js";
import { durationSchema, thresholdSchema } from "../space/run-patches.js";

const rate = perPatchSchema(z.number().min(0));
const share = perPatchSchema(z.number().min(0).max(1));
const each = "a number, or one for each patch";

const initialSchema = z
  .strictObject({
    plant: share.default(0.3).describe(`Share p of sites with the plant alone: ${each}`),
    pair: share.default(0.4).describe(`Share q of sites with plant and pollinator: ${each}`),
  })
  .default({ plant: 0.3, pair: 0.4 })
  .describe("Shares of sites at time 0");

export const parameters = z.strictObject({
  duration: durationSchema,
  ...landscapeShape,
  threshold: thresholdSchema,
  plantColonization: rate
    .default(2)
    .describe(`Rate cp at which pollinated plants seed empty sites, per unit of time: ${each}`),
  pollinatorColonization: rate
    .default(2)
    .describe(`Rate cq at which pollinators settle on lone plants, per unit of time: ${each}`),
  plantExtinction: rate
    .default(0.3)
    .describe(`Rate e1 at which lone plants die out, per unit of time: ${each}`),
  pairExtinction: rate
    .default(0.5)
    .describe(`Rate e2 at which pairs die out, per unit of time: ${each}`),
  dispersal: share
    .default(0)
    .describe(`Emigrants I, as a share of the pollinators that a locality produces: ${each}`),
  emigrants: z
    .enum(["surplus", "breeders"])
    .default("surplus")
    .describe("Whether emigrants are spare (k = 1), or are missed at home (k = 1 − I)"),
  initial: initialSchema,
});

export type Params = z.output<typeof parameters>;
