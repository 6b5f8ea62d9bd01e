import type { Grid } from "@coexist/core";
import type { MapPanel, Outcome } from "@coexist/core/figures";

/** The landscape of the first run, and each species' density on it. */
export function mapsOf({ patchState }: Outcome): { quality: Grid; density: Grid[] } {
  if (patchState?.space.kind !== "grid") throw new Error("this figure needs record: [patches]");
  const quality = patchState.space.grid;
  return {
    quality,
    density: patchState.abundance.map((values) => ({
      ...quality,
      values: Float64Array.from(values),
    })),
  };
}

export function qualityPanel(title: string, outcome: Outcome): MapPanel {
  return { kind: "map", title, legend: "Patch quality", grid: mapsOf(outcome).quality };
}
