import type { LinearMap, Mixing } from "@coexist/core/internal";
import type { Workspace } from "../lattice/workspace.js";

/** One species' layers in the kernel's memory, for n' = dormancy·n + the seeds that land. */
export interface Flow {
  seeds: number;
  density: number;
  dormancy: number;
  /** A lower n' becomes 0. With −Infinity nothing does, and seeds may be negative. */
  least: number;
}

/** Moves one generation's seeds, and returns the highest density. */
export type Move = () => number;

/** Where one species' seeds go: a matrix D, whose column x shares out the seeds of site x. */
export interface Dispersal {
  /** The diagonal of D, for all sites or for each. */
  readonly staying: number | Float64Array;
  /** D·seeds, as it is defined. Seeds that land outside the habitat leave no offspring. */
  spread: LinearMap;
  /** The same in the SIMD kernel. */
  mount(workspace: Workspace, flow: Flow): Move;
  /** The kernel cannot tell fewer arrivals than this share of the fullest site's seeds from none. */
  noise: number;
  /** D is symmetric on a grid. Among patches it has a symmetric twin that gives the same growth, */
  symmetric?(): Dispersal;
  /** or else follows a network. */
  network?: { mixing: Mixing; emigration: number };
}

/** The address and mask by which the kernel reads `staying`. */
function holdStaying(workspace: Workspace, staying: number | Float64Array): number[] {
  return typeof staying === "number"
    ? [workspace.record([staying, staying], []), 0]
    : [workspace.hold(staying), -1];
}

export const stayingAt = ({ staying }: Dispersal, site: number): number =>
  typeof staying === "number" ? staying : staying[site];

/** Room for the emigrants' arrivals, and what adds them to the seeds that stay: assembly/land.ts. */
export function mountLanding(
  workspace: Workspace,
  { seeds, density, dormancy, least }: Flow,
  staying: number | Float64Array,
  emigration: number,
): { arrivals: number; land(noise: number): number } {
  const { layer, sites, bands } = workspace;
  const arrivals = workspace.spare("arrivals", layer);
  workspace.numbers.fill(0, arrivals / 8 + sites, arrivals / 8 + layer);
  const record = workspace.record(
    [0, emigration, dormancy, least],
    [seeds, density, ...holdStaying(workspace, staying), arrivals, 8 * layer],
  );
  const addUp = workspace.task("land", bands, record);
  return {
    arrivals,
    land(noise) {
      workspace.numbers[record / 8] = least > -Infinity ? noise : least;
      return addUp();
    },
  };
}
