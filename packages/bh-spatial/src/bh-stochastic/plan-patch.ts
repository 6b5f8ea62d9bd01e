import {
  type Inline,
  inlineSpecies,
  type NamedMatrix,
  resolveSpecies,
  type SetUpContext,
  type Species,
} from "@coexist/core";
import type * as z from "zod";
import { alignCompetition, readCompetition } from "../bh-local/read-competition.js";
import {
  type Almanac,
  inlineAlmanac,
  inOrder,
  readAlmanac,
  type Reporter,
  type YearlyModel,
} from "../years/almanac.js";
import { arePlainRates } from "../years/slots.js";
import { parameters, traits } from "./parameters.js";
import { Patch, type Rates } from "./patch.js";

type Params = z.output<typeof parameters>;

/** Checks the species against their coefficients and the length of the run. */
function ratesOf(
  { area, steps }: Params,
  species: Species<typeof traits>[],
  competition: NamedMatrix,
  { warn }: Reporter,
): Rates {
  for (const { name, arrival } of species) {
    if (arrival <= steps) continue;
    warn(`${JSON.stringify(name)} arrives after the last step, and so never appears`);
  }
  return {
    species: species.map((one) => ({ ...one, seedSurvival: 0 })),
    matrix: alignCompetition(competition, species),
    area,
  };
}

async function readRates(
  params: Params,
  context: SetUpContext,
  order?: readonly string[],
): Promise<Rates> {
  const matrix = await readCompetition(params.competition, context.files);
  const species = await resolveSpecies(params, traits, context, matrix.names);
  return ratesOf(params, inOrder(species, order), matrix, context);
}

const yearly: YearlyModel<Params, Rates, Patch> = {
  parameters,
  fixed: ["area", "arrival"],
  prepare(rates, slots) {
    const patch = new Patch(rates);
    return arePlainRates(slots, rates.species, ["fecundity", "germination"], rates.matrix)
      ? () => patch.refresh()
      : () => new Patch(rates);
  },
};

export function readPatches(params: Params, context: SetUpContext): Promise<Almanac<Patch>> {
  return readAlmanac(yearly, readRates, params, context);
}

export function inlinePatches(
  params: Inline<Params>,
  context: Pick<Reporter, "warn">,
): Almanac<Patch> {
  const read = (year: Params, reporter: Reporter): Rates => {
    const inline = year as Inline<Params>;
    return ratesOf(year, inlineSpecies(inline, traits), { rows: inline.competition }, reporter);
  };
  return inlineAlmanac(yearly, read, params, context);
}
