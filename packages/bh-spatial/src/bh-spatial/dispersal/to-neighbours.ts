import { type Boundary, type Grid, rookNeighbours } from "@coexist/core";
import { type Dispersal, mountLanding, type Move, stayingAt } from "./dispersal.js";

/** A reflecting edge or hole keeps the share that would have crossed it. */
function stayingShares(grid: Grid, share: number): Float64Array {
  const around = rookNeighbours(grid, "reflecting");
  return grid.values.map((_, cell) => {
    let exits = 0;
    for (let side = 0; side < 4; side++) if (around[4 * cell + side] >= 0) exits++;
    return 1 - share * exits;
  });
}

/** Equation 4a of Chen et al. (2020): a `share` of a cell's seeds goes to each of four neighbours. */
export function toNeighbours(grid: Grid, boundary: Boundary, share: number): Dispersal {
  const { rows, columns } = grid;
  let around: Int32Array | undefined;
  const dispersal: Dispersal = {
    staying: boundary === "reflecting" ? stayingShares(grid, share) : 1 - share * 4,
    noise: 0,
    spread(seeds, landed) {
      around ??= rookNeighbours(grid, boundary);
      for (let cell = 0; cell < seeds.length; cell++) {
        let near = 0;
        for (let side = 4 * cell; side < 4 * cell + 4; side++) {
          if (around[side] >= 0) near += seeds[around[side]];
        }
        landed[cell] = stayingAt(dispersal, cell) * seeds[cell] + share * near;
      }
    },
    mount(workspace, flow) {
      const shape = [rows, columns, Number(boundary === "periodic"), workspace.zeros(columns + 1)];
      const into = (landed: number, staying: number, least: number): Move =>
        workspace.task(
          "toNeighbours",
          rows,
          workspace.record([share, staying, least], [flow.seeds, landed, ...shape]),
        );
      const { staying } = dispersal;
      // With nothing else to add, the seeds land in one pass.
      if (typeof staying === "number" && flow.dormancy === 0)
        return into(flow.density, staying, flow.least);
      const { arrivals, land } = mountLanding(workspace, flow, staying, 1);
      const arrive = into(arrivals, 0, -Infinity);
      return () => {
        arrive();
        return land(0);
      };
    },
  };
  return dispersal;
}
