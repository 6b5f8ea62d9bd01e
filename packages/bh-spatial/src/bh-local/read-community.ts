import {
  alignMatrix,
  inlineSpecies,
  type Inline,
  type NamedMatrix,
  resolveSpecies,
  type SetUpContext,
  type Varying,
} from "@coexist/core";
import type * as z from "zod";
import { type CurveName, curvesOf } from "../curve.js";
import {
  type Almanac,
  inlineAlmanac,
  inOrder,
  readAlmanac,
  type Reporter,
  type YearlyModel,
} from "../years/almanac.js";
import { arePlainRates } from "../years/slots.js";
import { Community } from "./community.js";
import { chooseForm, type Plant } from "./competition/choose-form.js";
import { gapIn } from "./gaps.js";
import { parameters, traits } from "./parameters.js";
import { readCompetition } from "./read-competition.js";

type Params = z.output<typeof parameters>;

/** The rates of one year, as plain values. */
interface Rates {
  species: Plant[];
  /** In the species' order. NaN is a cell that a file leaves empty. */
  matrix?: Varying[][];
  kernel: Params["nicheKernel"];
  curve: CurveName;
}

function ratesOf(params: Params, species: Plant[], given?: NamedMatrix<Varying>): Rates {
  const names = species.map(({ name }) => name);
  const matrix = given && alignMatrix(given, names, ["competition"]);
  return { species, matrix, kernel: params.nicheKernel, curve: params.curve };
}

async function readRates(
  params: Params,
  context: SetUpContext,
  order?: readonly string[],
): Promise<Rates> {
  const matrix = params.competition && (await readCompetition(params.competition, context.files));
  const species = await resolveSpecies(params, traits, context, matrix?.names);
  if (species[0].sensitivity === undefined) context.ignored("effect", "it goes with sensitivity");
  const rates = ratesOf(params, inOrder(species, order), matrix);
  // Under changing years no analysis can do without a cell.
  const gap = order && gapIn(rates.matrix ?? [], order);
  if (gap) throw gap;
  return rates;
}

const READ_EACH_YEAR = ["fecundity", "germination", "seedSurvival", "sensitivity", "effect"];
const silence = { warn: (): void => {} };

const yearly: YearlyModel<Params, Rates, Community> = {
  parameters,
  fixed: [],
  prepare({ species, matrix, kernel, curve }, slots, reporter) {
    const build = (context: Parameters<typeof curvesOf>[2]): Community =>
      new Community(
        species,
        chooseForm(species, matrix, kernel, curvesOf(curve, species, context)),
      );
    const community = build(reporter);
    return arePlainRates(slots, species, READ_EACH_YEAR, matrix)
      ? () => community.refresh()
      : () => build(silence);
  },
};

export function readCommunities(
  params: Params,
  context: SetUpContext,
): Promise<Almanac<Community>> {
  return readAlmanac(yearly, readRates, params, context);
}

export function inlineCommunities(
  params: Inline<Params>,
  context: Pick<Reporter, "warn">,
): Almanac<Community> {
  const read = (year: Params): Rates => {
    const { competition: rows, ...rest } = year as Inline<Params>;
    return ratesOf(year, inlineSpecies(rest, traits), rows && { rows });
  };
  return inlineAlmanac(yearly, read, params, context);
}
