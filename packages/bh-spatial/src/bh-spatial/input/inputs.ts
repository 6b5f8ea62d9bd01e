import {
  type Grid,
  inlineSpecies,
  type Network,
  type Path,
  resolveSpecies,
  type SetUpContext,
} from "@coexist/core";
import {
  isPatchColumn,
  type PlacesTable,
  readDistanceNetwork,
  readPatchColumn,
  readPlaces,
} from "@coexist/core/internal";
import * as z from "zod";
import { alignCompetition, readCompetition } from "../../bh-local/read-competition.js";
import { inOrder } from "../../years/almanac.js";
import { type Parameters, type Plant, traits } from "../parameters.js";
import { isPatchMap, type SpeciesMap } from "./map-forms.js";

/** The parameters with all that their files hold. Nothing in it is a copy, or may be changed. */
export interface Inputs {
  params: Parameters;
  species: Plant[];
  /** In the order of `species`. */
  competition?: number[][];
  /** For each `{ file }` of a map or network, what was read. */
  files: Map<object, Grid | PlacesTable | Network | number[]>;
}

/** A map as the parameters give it. */
export interface GivenMap {
  map: SpeciesMap;
  path: Path;
  /** Names its random stream. */
  label: string;
}

export function mapOf(plant: Plant, trait: "habitat" | "initial"): GivenMap | undefined {
  const map = plant[trait];
  if (typeof map !== "object") return undefined;
  return { map, path: plant.pathOf(trait), label: `${trait} of ${plant.name}` };
}

/** The maps that lay out the habitat, the landscape first. */
export function habitatMaps({ params, species }: Pick<Inputs, "params" | "species">): GivenMap[] {
  const landscape = params.landscape && {
    map: params.landscape,
    path: ["landscape"],
    label: "landscape",
  };
  return [landscape, ...species.map((one) => mapOf(one, "habitat"))].filter(
    (map) => map !== undefined,
  );
}

const patchFields = {
  quality: { type: "number" },
  area: { type: "number", fallback: { effect: "every area is 1", words: ["area", "size", "ha"] } },
} as const;

export async function readInputs(
  params: Parameters,
  context: SetUpContext,
  order?: readonly string[],
): Promise<Inputs> {
  const matrix = params.competition && (await readCompetition(params.competition, context.files));
  const species = inOrder(await resolveSpecies(params, traits, context, matrix?.names), order);
  const files: Inputs["files"] = new Map();
  const habitats = habitatMaps({ params, species });
  const maps = [...habitats, ...species.flatMap((one) => mapOf(one, "initial") ?? [])];
  for (const { map, path } of maps) {
    if (!("file" in map) || files.has(map) || isPatchColumn(map)) continue;
    const reading = isPatchMap(map)
      ? readPlaces(map, path, context, patchFields)
      : context.files.grid(map);
    files.set(map, await reading);
  }
  const layout = habitats[0]?.map;
  if (isPatchMap(layout)) {
    const named =
      "file" in layout
        ? { patches: (files.get(layout) as PlacesTable).patches, file: layout.file }
        : { patches: layout.patches.map(({ id }, x) => String(id ?? x + 1)) };
    for (const { map, path } of maps) {
      if (!isPatchColumn(map) || files.has(map)) continue;
      files.set(map, await readPatchColumn(map, named, z.number().min(0), path, context));
    }
    for (const { network, pathOf } of species) {
      if (!network || !("file" in network) || files.has(network)) continue;
      const reading =
        "kind" in network
          ? readDistanceNetwork(network, pathOf("network"), context)
          : context.files.network(network);
      files.set(network, await reading);
    }
  }
  return { params, species, competition: matrix && alignCompetition(matrix, species), files };
}

/** `readInputs` for parameters that name no file. */
export function inlineInputs(params: Parameters): Inputs {
  const species = inlineSpecies(params as Parameters & { species?: number }, traits);
  const rows = params.competition as number[][] | undefined;
  return {
    params,
    species,
    competition: rows && alignCompetition({ rows }, species),
    files: new Map(),
  };
}
