import { expect, test } from "vitest";
import { pathInWords, valueLabel } from "../../src/drawing/titles.js";

test.each([
  ["habitatLoss", "habitat loss"],
  ["landscape.moransI", "landscape Moran's I"],
  ["competition.where.rain_level", "rain level"],
  ["species.Poa.seedSurvival", "Poa's seed survival"],
  ["species.*.sensitivity.variance", "sensitivity variance"],
  ["competition.A.B", "effect of B on A"],
  ["competition.1.1.variance", "variance of the effect of species 1 on itself"],
  ["competition.2.2.1", "effect of species 1 on species 2 in patch 2"],
])("%s reads as %s", (path, words) => expect(pathInWords(path)).toBe(words));

test.each([
  ['{"distribution":"gamma","mean":5.5,"variance":6}', "gamma, mean 5.5, variance 6"],
  ['{"kind":"scale-free","meanDegree":4}', "scale-free, mean degree 4"],
  ['{"file":"wet.csv","header":true,"delimiter":","}', "wet.csv"],
  ["[not JSON", "[not JSON"],
])("%s reads as %s", (value, words) => expect(valueLabel(value)).toBe(words));
