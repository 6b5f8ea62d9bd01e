import { type Host, type LinearMap, plainHost } from "@coexist/core/internal";
import { Workspace } from "../lattice/workspace.js";
import type { Dispersal } from "./dispersal.js";

/** Runs `use` with each dispersal as a fast linear map of the seeds in `cells`, or in all sites. */
export function withLinearMaps<Result>(
  dispersals: readonly Dispersal[],
  { sites, cells, host = plainHost }: { sites: number; cells?: Int32Array; host?: Host },
  use: (maps: LinearMap[]) => Result,
): Result {
  let uses = 0;
  const onCells =
    (from: Float64Array, to: Float64Array, move: () => void): LinearMap =>
    (seeds, landed) => {
      host.progress("iteration", ++uses);
      if (!cells || cells.length === sites) {
        from.set(seeds);
        move();
        return landed.set(to);
      }
      for (let k = 0; k < cells.length; k++) from[cells[k]] = seeds[k];
      move();
      for (let k = 0; k < cells.length; k++) landed[k] = to[cells[k]];
    };
  const workspace = Workspace.borrow(sites, host);
  if (!workspace) {
    const [from, to] = [new Float64Array(sites), new Float64Array(sites)];
    return use(dispersals.map(({ spread }) => onCells(from, to, () => spread(from, to))));
  }
  try {
    const [seeds, density] = [workspace.zeros(workspace.layer), workspace.zeros(workspace.layer)];
    const flow = { seeds, density, dormancy: 0, least: -Infinity };
    const moves = dispersals.map((dispersal) => dispersal.mount(workspace, flow));
    return use(moves.map((move) => onCells(workspace.view(seeds), workspace.view(density), move)));
  } finally {
    workspace.release();
  }
}
