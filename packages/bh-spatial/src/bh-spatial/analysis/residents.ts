import { addScaled, highest } from "@coexist/core/internal";
import type { Competitor } from "../competitor.js";
import type { Habitat } from "../landscape/habitat.js";

/**
 * The residents' densities, and one generation linearized around them. Each array holds one species
 * after another. Changes are relative (δn/n), so that a rare species counts as much as a common one.
 */
export class Residents {
  readonly density: Float64Array;
  readonly crowding: Float64Array;
  /** n'/n − 1 */
  readonly change: Float64Array;
  /** G = g·λ·h·F(C) */
  private readonly growth: Float64Array;
  /** n·dG/dC */
  private readonly slope: Float64Array;
  private readonly damping: Float64Array;
  // Each patch's own block of the Jacobian is a diagonal plus a matrix of rank one.
  private readonly ownInverse: Float64Array;
  private readonly feedback: Float64Array;
  private readonly stiffness: Float64Array;
  private readonly scratch: Float64Array[];
  private highestCrowding = 0;

  /** `rain` is the number of seeds of each species added to every patch in a generation. */
  constructor(
    private readonly habitat: Habitat,
    private readonly competitors: readonly Competitor[],
    private readonly rain: readonly number[],
  ) {
    const patches = habitat.quality.length;
    const perPopulation = (): Float64Array => new Float64Array(patches * competitors.length);
    const perPatch = (): Float64Array => new Float64Array(patches);
    this.density = perPopulation();
    this.change = perPopulation();
    this.growth = perPopulation();
    this.slope = perPopulation();
    this.damping = perPopulation();
    this.ownInverse = perPopulation();
    this.feedback = perPopulation();
    this.crowding = perPatch();
    this.stiffness = perPatch();
    this.scratch = [perPatch(), perPatch(), perPatch(), perPopulation()];
  }

  densityOf(species: number): Float64Array {
    const patches = this.crowding.length;
    return this.density.subarray(species * patches, (species + 1) * patches);
  }

  /** Brings `crowding` and `change` up to date with `density`. */
  evaluate(): void {
    const { habitat, crowding, density, growth, slope, change } = this;
    const [seeds, landed] = this.scratch;
    crowding.fill(0);
    this.competitors.forEach(({ impact }, s) => addScaled(crowding, impact, this.densityOf(s)));
    // Never back to a narrower fit: switching to and fro would keep the change from vanishing.
    this.highestCrowding = Math.max(this.highestCrowding, highest(crowding));
    this.competitors.forEach(({ fertility, response, dispersal }, s) => {
      const { nodes, weights } = response.covering(this.highestCrowding).rule;
      const first = s * crowding.length;
      for (let x = 0, at = first; x < crowding.length; x++, at++) {
        let value = 0;
        let derivative = 0;
        for (let k = 0; k < nodes.length; k++) {
          const kept = 1 / (1 + nodes[k] * crowding[x]);
          value += weights[k] * kept;
          derivative -= weights[k] * nodes[k] * kept * kept;
        }
        growth[at] = fertility * habitat.quality[x] * value;
        slope[at] = fertility * habitat.quality[x] * derivative * density[at];
        seeds[x] = growth[at] * density[at];
      }
      habitat.disperse(seeds, dispersal, landed);
      for (let x = 0, at = first; x < crowding.length; x++, at++) {
        change[at] = (landed[x] + this.rain[s]) / density[at] - 1;
      }
    });
  }

  /**
   * Sets up an implicit step of `leap` generations. Where a population grows, the step is kept
   * shorter than its time of growth: a longer one would head for the equilibrium it is leaving.
   */
  prepare(leap: number): void {
    const { habitat, density, growth, slope, change, damping, ownInverse, feedback, stiffness } =
      this;
    stiffness.fill(1);
    this.competitors.forEach(({ impact, dispersal }, s) => {
      for (let x = 0, at = s * stiffness.length; x < stiffness.length; x++, at++) {
        const staying = 1 - dispersal * habitat.exits[x];
        damping[at] = 1 + 1 / leap + 1.25 * Math.max(0, change[at]);
        ownInverse[at] = density[at] / (damping[at] - staying * growth[at]);
        feedback[at] = (staying * slope[at] * ownInverse[at]) / density[at];
        stiffness[x] -= impact * feedback[at];
      }
    });
  }

  /** The change of density δn that would answer `demand` if each patch stood alone (Sherman–Morrison). */
  solveLocally(demand: Float64Array, shift: Float64Array): Float64Array {
    const { ownInverse, feedback, stiffness } = this;
    const crowdingShift = this.scratch[2].fill(0);
    this.competitors.forEach(({ impact }, s) => {
      for (let x = 0, at = s * stiffness.length; x < stiffness.length; x++, at++) {
        shift[at] = ownInverse[at] * demand[at];
        crowdingShift[x] += (impact * shift[at]) / stiffness[x];
      }
    });
    for (let at = 0; at < shift.length;) {
      for (let x = 0; x < stiffness.length; x++, at++) shift[at] += feedback[at] * crowdingShift[x];
    }
    return crowdingShift;
  }

  /** (damping − Jacobian) applied to the local solution of `demand`: close to the identity. */
  readonly multiply = (demand: Float64Array, product: Float64Array): void => {
    const { habitat, density, growth, slope, damping } = this;
    const [seeds, landed, , shift] = this.scratch;
    const crowdingShift = this.solveLocally(demand, shift);
    this.competitors.forEach(({ dispersal }, s) => {
      const first = s * seeds.length;
      for (let x = 0, at = first; x < seeds.length; x++, at++) {
        seeds[x] = growth[at] * shift[at] + slope[at] * crowdingShift[x];
      }
      habitat.disperse(seeds, dispersal, landed);
      for (let x = 0, at = first; x < seeds.length; x++, at++) {
        product[at] = (damping[at] * shift[at] - landed[x]) / density[at];
      }
    });
  };
}
