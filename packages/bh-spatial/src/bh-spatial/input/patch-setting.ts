import {
  BoundedCache,
  InputError,
  limits,
  type Network,
  networkFromEdges,
  requireWithin,
  type SetUpContext,
  withoutWeightless,
} from "@coexist/core";
import { alongLinks, flatten, isPatchColumn, type Places } from "@coexist/core/internal";
import { amongPatches } from "../dispersal/among-patches.js";
import type { Dispersal } from "../dispersal/dispersal.js";
import { kernels } from "../dispersal/kernels.js";
import { type Links, linksAlong, linksByKernel } from "../dispersal/patch-links.js";
import { patchLandscape } from "../landscape/landscape.js";
import type { Plant } from "../parameters.js";
import { type GivenMap, habitatMaps, type Inputs } from "./inputs.js";
import { isList, isPatchMap, type PatchMap } from "./map-forms.js";
import { joinQuality, networkOn, patchTable } from "./patch-tables.js";
import { doubtUnits, type Setting } from "./setting.js";

const knownLinks = new BoundedCache<Links>(limits.links);
const layouts = new BoundedCache<object>(limits.links);
const layoutOf = new WeakMap<Places, object>();

/** One object for patches that lie alike, so that each year's table of them shares its links. */
function alike(places: Places, area: Float64Array): object {
  let layout = layoutOf.get(places);
  if (!layout) {
    const key = [places.geographic, places.x, places.y, area].join("|");
    layoutOf.set(places, (layout = layouts.get(key, key.length, () => ({}))));
  }
  return layout;
}

const span = (axis: Float64Array): number =>
  axis.reduce((a, b) => Math.max(a, b)) - axis.reduce((a, b) => Math.min(a, b));

/** Patches at coordinates: those of the landscape, or else of the first species' habitat. */
export function patchSetting(inputs: Inputs, warn: SetUpContext["warn"]): Setting {
  const { params, species, files } = inputs;
  if (params.boundary) {
    throw new InputError("is for a grid; remove it, as no seed is lost among patches", [
      "boundary",
    ]);
  }
  const [layout] = habitatMaps(inputs);
  const table = patchTable(layout.map as PatchMap, layout.path, files);
  const { places } = table;
  const count = places.patches.length;
  const what = "populations (species times patches)";
  requireWithin(count * species.length, limits.populations, what, layout.path);
  const area = table.column("area", "positive");
  const isEnvironment = species.some(({ optimum }) => optimum !== undefined);
  const values = species.every(({ habitat }) => habitat)
    ? area.map(() => 1)
    : table.column("quality", isEnvironment ? "finite" : "not negative");
  const landscape = patchLandscape(places, values, area);
  const { x, y } = flatten(places);

  const networks = new Map<object, Network>();
  for (const { network: given, pathOf } of species) {
    if (!given || networks.has(given)) continue;
    const path = pathOf("network");
    const network =
      "edges" in given ? networkFromEdges(given, path) : (files.get(given) as Network);
    networks.set(given, { ...networkOn(places, withoutWeightless(network), path), x, y });
  }
  if (networks.size > 0 && landscape.space.kind === "network") {
    const [unlinked] = landscape.space.networks;
    landscape.space.networks = species.map((one) => networks.get(one.network ?? one) ?? unlinked);
  }

  function valuesOf({ map, path }: GivenMap): Float64Array {
    if (isPatchMap(map)) return joinQuality(places, patchTable(map, path, files), path);
    if (isPatchColumn(map)) return Float64Array.from(files.get(map) as number[]);
    if (isList(map) && map.length === count) return Float64Array.from(map);
    const fault = isList(map) ? `has ${map.length} values` : "is a grid";
    throw new InputError(
      `${fault}, but the landscape is ${count} patches; give { file, column }, or a list with one value for each`,
      path,
    );
  }

  function dispersalOf(plant: Plant): Dispersal {
    const { name, emigration, dispersalDistance: distance, pathOf } = plant;
    if (plant.dispersal !== undefined) {
      const fix = "on patches, give emigration and dispersalDistance";
      throw new InputError(`is for the neighbours on a grid; ${fix}`, pathOf("dispersal"));
    }
    const missing = (trait: string, meaning: string): InputError =>
      new InputError(`is missing; on patches, "${name}" needs ${meaning}`, [trait]);
    if (emigration === undefined) throw missing("emigration", "the share of its seeds that leave");
    const network = plant.network && networks.get(plant.network);
    if (network) {
      const links = knownLinks.get([network], count + network.source.length, () =>
        linksAlong(network),
      );
      const mixing = alongLinks(network, "outgoing");
      return { ...amongPatches(links, emigration), network: { mixing, emigration } };
    }
    if (distance === undefined) {
      if (emigration > 0) throw missing("dispersalDistance", "a mean distance, or a network");
      const none = new Int32Array();
      return amongPatches(
        linksAlong({ ...places, source: none, target: none, directed: false }),
        0,
      );
    }
    const extent = Math.hypot(span(x), span(y));
    const unit = places.geographic ? "km" : "those of x and y";
    if (extent > 0) doubtUnits(plant, { extent, grain: extent / Math.sqrt(count), unit }, warn);
    const kernel = kernels[plant.kernel ?? "exponential"];
    const links = knownLinks.get(
      [alike(places, area), kernel, distance],
      count * Math.min(count, 500),
      () => linksByKernel(places, area, kernel, distance, pathOf("dispersalDistance")),
    );
    return amongPatches(links, emigration);
  }

  const constant =
    <Value>(value: Value) =>
    (): Value =>
      value;
  return {
    sites: count,
    isDrawn: false,
    landscape: constant(landscape),
    valuesOf: (given) => constant(valuesOf(given)),
    dispersalOf: (plant) => constant(dispersalOf(plant)),
  };
}
