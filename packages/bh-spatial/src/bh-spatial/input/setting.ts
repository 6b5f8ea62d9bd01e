import type { Dispersal } from "../dispersal/dispersal.js";
import type { Source } from "../landscape/draw-map.js";
import type { Landscape } from "../landscape/landscape.js";
import type { Plant } from "../parameters.js";
import type { GivenMap } from "./inputs.js";

/** What differs between a grid and patches. Each function refuses bad input before any run. */
export interface Setting {
  sites: number;
  /** Whether anything differs between replicates. */
  isDrawn: boolean;
  landscape: Source<Landscape>;
  /** A species' map, which may not be negative, site by site. */
  valuesOf(given: GivenMap): Source<Float64Array>;
  dispersalOf(plant: Plant): (landscape: Landscape) => Dispersal;
}

/** Distances this far from the map's own lengths are more likely in another unit than meant. */
export function doubtUnits(
  { name, dispersalDistance = NaN }: Plant,
  { extent, grain, unit }: { extent: number; grain: number; unit: string },
  warn: (message: string) => void,
): void {
  const brief = (length: number): number => Number(length.toPrecision(3));
  const doubt = (but: string): void =>
    warn(
      `the dispersalDistance of ${name} is ${dispersalDistance}, but ${but}; check its units, which are ${unit}`,
    );
  if (dispersalDistance > 2 * extent) doubt(`the whole map is only ${brief(extent)} across`);
  if (dispersalDistance < grain / 300) doubt(`the patches lie ${brief(grain)} apart`);
}
