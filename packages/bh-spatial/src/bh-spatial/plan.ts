import type { SetUpContext } from "@coexist/core";
import { curvesOf } from "../curve.js";
import { gridSetting } from "./input/grid-setting.js";
import { habitatMaps, type Inputs, mapOf } from "./input/inputs.js";
import { isPatchMap } from "./input/map-forms.js";
import { patchSetting } from "./input/patch-setting.js";
import { requireConsistent } from "./input/require-consistent.js";
import type { Source } from "./landscape/draw-map.js";
import { confinedTo, nicheQuality } from "./landscape/quality.js";
import { responseTo } from "./response/response.js";
import type { Competitor, Start, Year } from "./year.js";

/** The parameters as parts of the model, ready for any replicate. */
export interface Plan {
  names: string[];
  sites: number;
  year: Source<Year>;
  start: Source<Start[]>;
}

/** Chooses each species' growth, crowding and dispersal. Throws whatever would fail every run. */
export function planOf(
  inputs: Inputs,
  context: Pick<SetUpContext, "warn"> & Partial<SetUpContext>,
): Plan {
  requireConsistent(inputs);
  const { params, species, competition } = inputs;
  const settingOf = isPatchMap(habitatMaps(inputs)[0].map) ? patchSetting : gridSetting;
  const setting = settingOf(inputs, context.warn);
  const curves = curvesOf(params.curve, species, context);
  const coefficients = competition ?? [species.map(({ effect }) => effect)];
  const parts = species.map((plant, s) => {
    const [habitat, initial] = [mapOf(plant, "habitat"), mapOf(plant, "initial")];
    return {
      response: responseTo(plant.sensitivity ?? 1, curves[s]),
      dispersalOn: setting.dispersalOf(plant),
      habitat: habitat && setting.valuesOf(habitat),
      start: initial ? setting.valuesOf(initial) : () => plant.initial as number,
    };
  });

  const isEnvironment = species.some(({ optimum }) => optimum !== undefined);
  const mapping = {
    legend: isEnvironment ? "Environment" : params.landscape ? "Quality" : "Best quality",
    presentAbove: params.individuals ? 0 : params.threshold,
  };

  const draw: Source<Year> = (run) => {
    const landscape = setting.landscape(run);
    const competitors = species.map((plant, s): Competitor => {
      const { name, fecundity, germination, seedSurvival, optimum, nicheBreadth = NaN } = plant;
      const { habitat, response, dispersalOn } = parts[s];
      let quality = landscape.values;
      if (habitat) quality = confinedTo(landscape, habitat(run));
      else if (optimum !== undefined) quality = nicheQuality(quality, optimum, nicheBreadth);
      const dispersal = dispersalOn(landscape);
      return {
        name,
        fecundity,
        germination,
        seedSurvival,
        quality,
        response,
        dispersal,
      };
    });
    const space = { ...landscape.space, ...mapping };
    return { landscape: { ...landscape, space }, competitors, coefficients };
  };
  let fixed: Year | undefined;
  return {
    names: species.map(({ name }) => name),
    sites: setting.sites,
    year: setting.isDrawn ? draw : (run) => (fixed ??= draw(run)),
    start: (run) => parts.map(({ start }) => start(run)),
  };
}
