import {
  gaussRule,
  InputError,
  type Path,
  type QuadratureRule,
  quadratureRule,
  type Varying,
} from "@coexist/core";

const MOST_FINENESS = 2000;
const NODES_IN_A_BIN = 7;

/** The widest gap between nodes, leaving out the far tails. */
function widestGap({ nodes, weights }: QuadratureRule): number {
  let widest = 0;
  for (let k = 1; k < nodes.length; k++) {
    if (Math.min(weights[k], weights[k - 1]) < 1e-7) continue;
    widest = Math.max(widest, nodes[k] - nodes[k - 1]);
  }
  return widest;
}

/** Replaces the nodes within each stretch of `width` by a short Gauss rule. */
function thin({ nodes, weights }: QuadratureRule, width: number): QuadratureRule {
  const [keptNodes, keptWeights]: number[][] = [[], []];
  for (let start = 0, end = 1; start < nodes.length; start = end++) {
    while (end < nodes.length && nodes[end] - nodes[start] < width) end++;
    const masses = weights.subarray(start, end);
    const mass = masses.reduce((sum, weight) => sum + weight);
    if (mass < 1e-16) continue;
    const bin = { nodes: nodes.subarray(start, end), weights: masses.map((part) => part / mass) };
    const short = gaussRule(bin, NODES_IN_A_BIN);
    keptNodes.push(...short.nodes);
    keptWeights.push(...short.weights.map((weight) => weight * mass));
  }
  return { nodes: Float64Array.from(keptNodes), weights: Float64Array.from(keptWeights) };
}

/** Niches that stand for a population, close enough to resolve a kernel of deviation `reach`. */
export function nicheRule(niche: Varying, reach: number, path: Path): QuadratureRule {
  const coarse = quadratureRule(niche);
  const discrete =
    typeof niche === "number" || ["empirical", "discrete-uniform"].includes(niche.distribution);
  const fineness = discrete ? 1 : Math.max(1, widestGap(coarse) / (reach / 6));
  if (fineness > MOST_FINENESS) {
    throw new InputError(
      "spreads over too many widths of the kernel to be integrated; narrow it, or raise nicheKernel.variance",
      path,
    );
  }
  return thin(fineness > 1 ? quadratureRule(niche, fineness) : coarse, reach / 2);
}
