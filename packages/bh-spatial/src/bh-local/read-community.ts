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
import { Community } from "./community.js";
import { chooseForm, type Plant } from "./competition/choose-form.js";
import { type parameters, traits } from "./parameters.js";
import { readCompetition } from "./read-competition.js";

export type Params = z.output<typeof parameters>;

/** The rates of one year, as plain values. */
export interface Rates {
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

export async function readRates(params: Params, context: SetUpContext): Promise<Rates> {
  const matrix = params.competition && (await readCompetition(params.competition, context.files));
  const species = await resolveSpecies(params, traits, context, matrix?.names);
  if (species[0].sensitivity === undefined) context.ignored("effect", "it goes with sensitivity");
  return ratesOf(params, species, matrix);
}

export function inlineRates(params: Inline<Params>): Rates {
  const rows = params.competition;
  return ratesOf(params, inlineSpecies(params, traits), rows && { rows });
}

export function communityOf(
  { species, matrix, kernel, curve }: Rates,
  context: Parameters<typeof curvesOf>[2],
): Community {
  const curves = curvesOf(curve, species, context);
  return new Community(species, chooseForm(species, matrix, kernel, curves));
}
