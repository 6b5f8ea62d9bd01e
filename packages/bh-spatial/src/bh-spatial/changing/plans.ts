import { InputError, type RunContext, runContext, type SetUpContext } from "@coexist/core";
import { gridDifference } from "@coexist/core/internal";
import type * as z from "zod";
import {
  type Almanac,
  inlineAlmanac,
  readAlmanac,
  type Reporter,
  type YearlyModel,
} from "../../years/almanac.js";
import { arePlainRates } from "../../years/slots.js";
import { mapYears, type Years } from "../../years/years.js";
import { inlineInputs, type Inputs, readInputs } from "../input/inputs.js";
import type { Landscape } from "../landscape/landscape.js";
import { parameters, type Parameters } from "../parameters.js";
import { type Plan, planOf } from "../plan.js";
import type { Year } from "../year.js";

const READ_EACH_YEAR = ["fecundity", "germination", "seedSurvival", "effect"];
const silence = { warn: (): void => {} };

/** The same plan, which draws a replicate's maps once however often its year comes. */
function remembering(plan: Plan): Plan {
  let last: { run: RunContext; year: Year } | undefined;
  return {
    ...plan,
    year: (run) => (last?.run === run ? last : (last = { run, year: plan.year(run) })).year,
  };
}

/** The plan with the rates that `inputs` hold at each use. Its maps and dispersal stay as they are. */
function withPresentRates(plan: Plan, { species, competition }: Inputs): Plan {
  const year = (run: RunContext): Year => {
    const { landscape, competitors } = plan.year(run);
    return {
      landscape,
      competitors: competitors.map((one, s) => {
        const { fecundity, germination, seedSurvival } = species[s];
        return { ...one, fecundity, germination, seedSurvival };
      }),
      coefficients: competition?.map((row) => [...row]) ?? [species.map(({ effect }) => effect)],
    };
  };
  return { ...plan, year };
}

function differenceOf({ space }: Landscape, { space: first }: Landscape): string | undefined {
  if (space.kind === "grid" && first.kind === "grid") return gridDifference(space.grid, first.grid);
  if (space.kind === "grid" || first.kind === "grid") return "being a grid or patches";
  const [own, others] = [space, first].map(({ networks }) => networks[0].patches.join("\n"));
  return own === others ? undefined : "its patches, or their order";
}

function yearly(
  schema: z.ZodType<Parameters>,
  changes: boolean,
): YearlyModel<Parameters, Inputs, Plan> {
  let first: Landscape | undefined;
  return {
    parameters: schema,
    fixed: ["boundary", "individuals", "engine"],
    prepare(inputs, slots, reporter) {
      const plain = planOf(inputs, reporter);
      if (!changes) return () => plain;
      const plan = remembering(plain);
      const { landscape } = plan.year(runContext(0));
      const difference = differenceOf(landscape, (first ??= landscape));
      if (difference) {
        throw new InputError(
          `differs from the first year's in ${difference}, which cannot change between years; give every year's map the same`,
          ["landscape"],
        );
      }
      if (slots.length === 0) return () => plan;
      const isPlain = (drawn: number): boolean =>
        slots.some(
          (slot) =>
            slot.drawn === drawn &&
            arePlainRates([slot], inputs.species, READ_EACH_YEAR, inputs.competition),
        );
      const current = withPresentRates(plan, inputs);
      return slots.every(({ drawn }) => isPlain(drawn))
        ? () => current
        : () => planOf(inputs, silence);
    },
  };
}

export function readPlans(params: Parameters, context: SetUpContext): Promise<Almanac<Plan>> {
  return readAlmanac(yearly(parameters, params.years !== undefined), readInputs, params, context);
}

/** `schema` is that of a plain function, which takes further forms of map. */
export function inlinePlans(
  params: Parameters,
  schema: z.ZodType<Parameters>,
  context: Pick<Reporter, "warn">,
): Almanac<Plan> {
  return inlineAlmanac(yearly(schema, params.years !== undefined), inlineInputs, params, context);
}

/** The years that one replicate meets. */
export function yearsOf(plans: Almanac<Plan>, run: RunContext): Years<Year> {
  return mapYears(plans.of(run), (plan) => plan.year(run));
}
