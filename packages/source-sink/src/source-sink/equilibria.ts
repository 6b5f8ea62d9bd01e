import { randomStream, requireWithin } from "@coexist/core";
import { jacobianOf } from "@coexist/core/internal";
import { Matrix, solve } from "ml-matrix";
import { combinations, equilibriaFrom, type Stability } from "../space/equilibria.js";
import { joinSpecies, type PerPatch } from "../space/per-patch.js";
import { CompetitionDynamics } from "./dynamics.js";
import { matrixIn, type Metacommunity } from "./metacommunity.js";
import { type SourceSinkOptions, readAbundance, readOptions } from "./options.js";

/** A state in which nothing changes. */
export interface SourceSinkEquilibrium extends Stability {
  /** For each species, its abundance in each patch. */
  patchAbundance: number[][];
}

const MOST_SEARCHED = 10;
const SCATTERED_STARTS = 12;

/**
 * The Jacobian at `patchAbundance` (for each species, a number or one for each patch). Rows and columns
 * list all patches of the first species, then those of the second: x₁, x₂, y₁, y₂.
 */
export function sourceSinkJacobian(
  options: SourceSinkOptions,
  patchAbundance: PerPatch[],
): number[][] {
  const { community } = readOptions(options);
  return jacobianOf(new CompetitionDynamics(community), readAbundance(community, patchAbundance));
}

/** The equilibrium of one isolated patch with only some species. Some may come out negative. */
function isolatedEquilibrium(
  community: Metacommunity,
  patch: number,
  present: boolean[],
): number[] {
  const rows = matrixIn(community, patch).map((row, s) =>
    row.map((effect, t) => (present[s] && present[t] ? effect : Number(s === t))),
  );
  const capacities = community.species.map(({ capacity }, s) => (present[s] ? capacity[patch] : 0));
  const abundance = solve(rows, Matrix.columnVector(capacities), true).getColumn(0);
  return abundance.map((value, s) => (present[s] ? value : 0));
}

function* startingPoints(community: Metacommunity): Generator<Float64Array> {
  const { species, landscape } = community;
  const subsets = combinations(species.map(() => [false, true]));
  const isolated = Array.from({ length: landscape.count }, (_, patch) =>
    subsets.map((present) => isolatedEquilibrium(community, patch, present)),
  );
  for (const patches of combinations(isolated)) {
    yield joinSpecies(species.map((_, s) => Float64Array.from(patches, (local) => local[s])));
  }
  const random = randomStream(0, 1, "equilibria");
  for (const present of subsets) {
    for (let start = 0; start < SCATTERED_STARTS && landscape.count > 1; start++) {
      yield joinSpecies(
        species.map(({ capacity }, s) =>
          capacity.map((full, patch) =>
            present[s] ? (random.uniform() * full) / matrixIn(community, patch)[s][s] : 0,
          ),
        ),
      );
    }
  }
}

/**
 * The equilibria, stable or not, of up to 10 populations (species × patches). Newton's method starts
 * from every combination of the isolated patches' equilibria and from scattered points, so with
 * dispersal the list is not proved complete. Equilibria that form a line, as neutral species' do,
 * are represented by a few marginal ones.
 */
export function sourceSinkEquilibria(options: SourceSinkOptions): SourceSinkEquilibrium[] {
  const { community } = readOptions(options);
  const dynamics = new CompetitionDynamics(community);
  requireWithin(dynamics.size, MOST_SEARCHED, "populations in a search for all equilibria");
  return equilibriaFrom(dynamics, community.landscape.count, startingPoints(community));
}
