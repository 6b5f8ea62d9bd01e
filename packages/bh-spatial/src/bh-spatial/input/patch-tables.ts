import { InputError, listUnmatched, type Network, type Path } from "@coexist/core";
import { type Places, type PlacesTable, rowFault } from "@coexist/core/internal";
import type { Inputs } from "./inputs.js";
import type { PatchMap } from "./map-forms.js";

/** Patches from a file or a list. */
export interface PatchTable {
  places: Places;
  /** One of its columns, of which every value must pass. */
  column(role: "quality" | "area", rule: "finite" | "not negative" | "positive"): Float64Array;
}

export function patchTable(map: PatchMap, path: Path, files: Inputs["files"]): PatchTable {
  let table: Omit<PlacesTable, "lines"> & Partial<PlacesTable>;
  if ("file" in map) table = files.get(map) as PlacesTable;
  else {
    const patches = map.patches.map(({ id }, x) => String(id ?? x + 1));
    const seen = new Set<string>();
    const twin = patches.findIndex((id) => seen.has(id) || !seen.add(id));
    if (twin >= 0) {
      const twinPath = [...path, "patches", twin, "id"];
      throw new InputError(`two patches are named "${patches[twin]}"; rename one`, twinPath);
    }
    const [x, y, quality, area] = (["x", "y", "quality", "area"] as const).map((key) =>
      Float64Array.from(map.patches, (patch) => patch[key] ?? (key === "area" ? 1 : NaN)),
    );
    table = { patches, x, y, geographic: false, values: { quality, area } };
  }
  return {
    places: table,
    column(role, rule) {
      const values = table.values[role] ?? (role === "area" ? table.x.map(() => 1) : undefined);
      if (!values) {
        const file = "file" in map ? map.file : "";
        const fix = 'add one, or name it with "columns: { quality: NAME }"';
        throw new InputError(`${file} has no column quality; ${fix}`, path);
      }
      const least = { finite: -Infinity, "not negative": 0, positive: Number.MIN_VALUE }[rule];
      const x = values.findIndex((value) => !(Number.isFinite(value) && value >= least));
      if (x < 0) return values;
      const wanted = { finite: "a number", "not negative": "0 or more", positive: "more than 0" }[
        rule
      ];
      const fault = `is ${Number.isNaN(values[x]) ? "missing" : values[x]}; give ${wanted}`;
      throw "file" in map
        ? rowFault(
            map.file,
            table.lines?.[x] as number,
            `the ${role} of "${table.patches[x]}" ${fault}`,
          )
        : new InputError(fault, [...path, "patches", x, role]);
    },
  };
}

/** The place of each of `names` among the landscape's patches. */
export function positionsIn({ patches }: Places, names: readonly string[], path: Path): number[] {
  const positions = new Map(patches.map((name, x) => [name, x]));
  const unknown = names.filter((name) => !positions.has(name));
  if (unknown.length > 0) {
    const given = new Set(names);
    const spare = patches.filter((name) => !given.has(name));
    throw new InputError(
      `names a patch that the landscape lacks: ${listUnmatched(unknown, spare)}; use the same ids in both`,
      path,
    );
  }
  return names.map((name) => positions.get(name) as number);
}

/** Another table's quality in the order of the landscape's patches, which must lie where its do. */
export function joinQuality(places: Places, other: PatchTable, path: Path): Float64Array {
  const quality = other.column("quality", "not negative");
  const joined = places.x.map(() => NaN);
  positionsIn(places, other.places.patches, path).forEach((x, row) => {
    const [here, there] = [
      `${other.places.x[row]}, ${other.places.y[row]}`,
      `${places.x[x]}, ${places.y[x]}`,
    ];
    if (here !== there) {
      throw new InputError(
        `has patch "${places.patches[x]}" at ${here}, but the landscape has it at ${there}; correct one, or give { file, column } to join by id alone`,
        path,
      );
    }
    joined[x] = quality[row];
  });
  const lacking = joined.findIndex(Number.isNaN);
  if (lacking < 0) return joined;
  throw new InputError(`has no row for patch "${places.patches[lacking]}"; add one`, path);
}

/** The network on all of the landscape's patches, in their order. */
export function networkOn(places: Places, network: Network, path: Path): Network {
  const positions = positionsIn(places, network.patches, path);
  const [source, target] = [network.source, network.target].map((ends) =>
    ends.map((end) => positions[end]),
  );
  return {
    patches: places.patches,
    source,
    target,
    weight: network.weight,
    directed: network.directed,
  };
}
