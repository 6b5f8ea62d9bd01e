import {
  meanOf,
  type QuadratureRule,
  quadratureRule,
  type Random,
  sampleBinomial,
  sampleGamma,
  samplerOf,
  varianceOf,
  type Varying,
} from "@coexist/core";

/** Draws the sum of the expected fecundities of a number of plants. */
export type TotalFecundity = (random: Random, plants: number) => number;

const MOST_SINGLE_DRAWS = 10_000_000;

function plantByPlant(fecundity: Varying, name: string): TotalFecundity {
  const draw = samplerOf(fecundity);
  return (random, plants) => {
    if (plants > MOST_SINGLE_DRAWS) {
      throw new Error(
        `${JSON.stringify(name)} has more than ${MOST_SINGLE_DRAWS.toLocaleString("en-US")} plants, too many to draw a fecundity for each; use a smaller area, or a gamma distribution, which has no such limit`,
      );
    }
    let total = 0;
    for (let plant = 0; plant < plants; plant++) total += draw(random);
    return total;
  };
}

/** Shares the plants among the possible values: a multinomial draw, as a chain of binomials. */
function valueByValue({ nodes, weights }: QuadratureRule): TotalFecundity {
  const chances = new Float64Array(weights.length);
  for (let k = weights.length - 1, rest = 0; k >= 0; k--) {
    rest += weights[k];
    chances[k] = weights[k] / rest;
  }
  return (random, plants) => {
    let total = 0;
    for (let k = 0, left = plants; left > 0; k++) {
      const count = sampleBinomial(random, left, chances[k]);
      total += count * nodes[k];
      left -= count;
    }
    return total;
  };
}

/** An exact sampler, which visits each plant only if the distribution leaves no shorter way. */
export function totalFecundity(fecundity: Varying, name: string): TotalFecundity {
  const [mean, variance] = [meanOf(fecundity), varianceOf(fecundity)];
  if (typeof fecundity === "number" || variance <= (Number.EPSILON * mean) ** 2) {
    return (_, plants) => plants * mean;
  }
  if (fecundity.distribution === "gamma") {
    const scale = variance / mean;
    return (random, plants) => scale * sampleGamma(random, (plants * mean) / scale);
  }
  const singly = plantByPlant(fecundity, name);
  if (fecundity.distribution !== "empirical" && fecundity.distribution !== "discrete-uniform") {
    return singly;
  }
  const values = quadratureRule(fecundity);
  const grouped = valueByValue(values);
  // A binomial draw costs about as much as ten single ones.
  const breakEven = Math.min(10 * values.nodes.length, MOST_SINGLE_DRAWS);
  return (random, plants) => (plants > breakEven ? grouped : singly)(random, plants);
}
