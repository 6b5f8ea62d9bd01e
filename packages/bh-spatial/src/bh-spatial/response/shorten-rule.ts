import { gaussRule, type QuadratureRule } from "@coexist/core";
import { total } from "@coexist/core/internal";
import { ruleProjection } from "./rule-projection.js";

/** A hundredth of the accuracy promised, because errors add up over generations. */
const TOLERANCE = 1e-10;
const MOST_NODES = 48;
const CHECKS = 200;
const LONG_RULE = 100;

/** F(C) = E[1 / (1 + r·C)] under a rule for r. */
export function responseAt({ nodes, weights }: QuadratureRule, crowding: number): number {
  let sum = 0;
  for (let k = 0; k < nodes.length; k++) sum += weights[k] / (1 + nodes[k] * crowding);
  return sum;
}

function joinRules(rules: QuadratureRule[]): QuadratureRule {
  return {
    nodes: Float64Array.from(rules.flatMap(({ nodes }) => [...nodes])),
    weights: Float64Array.from(rules.flatMap(({ weights }) => [...weights])),
  };
}

function slice({ nodes, weights }: QuadratureRule, from: number, to?: number): QuadratureRule {
  return { nodes: nodes.subarray(from, to), weights: weights.subarray(from, to) };
}

/** A long rule becomes at most 8 nodes for each doubling of r, which is good to 1e-12. */
function thin(rule: QuadratureRule): QuadratureRule {
  if (rule.nodes.length < LONG_RULE) return rule;
  const octaves: QuadratureRule[] = [];
  for (let from = 0, to = 0; from < rule.nodes.length; from = to) {
    while (rule.nodes[to] <= 2 * rule.nodes[from]) to++;
    const octave = slice(rule, from, to);
    const mass = total(octave.weights);
    const { nodes, weights } = gaussRule(
      { ...octave, weights: octave.weights.map((w) => w / mass) },
      8,
    );
    octaves.push({ nodes, weights: weights.map((weight) => weight * mass) });
  }
  return joinRules(octaves);
}

/** Even in log(1 + r·C), and denser towards both ends, where the error turns fastest. */
function checkpoints(highestNode: number, reach: number): number[] {
  const span = Math.log1p(highestNode * reach);
  return Array.from(
    { length: CHECKS + 1 },
    (_, k) => Math.expm1((span * (1 - Math.cos((Math.PI * k) / CHECKS))) / 2) / highestNode,
  );
}

/**
 * A rule of few nodes that gives the same F(C) as `rule` for 0 ≤ C ≤ `reach`, or `rule` itself if
 * none passes the check. Each added node makes F and its slope exact where the error was largest.
 */
export function shortenRule(rule: QuadratureRule, reach: number): QuadratureRule {
  const firstSensitive = rule.nodes.findIndex((node) => node > 0);
  if (firstSensitive < 0) return rule;
  // Individuals that feel no competition stay as they are: at high C they are all of F.
  const unaffected = slice(rule, 0, firstSensitive);
  const { nodes, weights } = thin(slice(rule, firstSensitive));
  const points = checkpoints(nodes[nodes.length - 1], Math.min(reach, 1e12 / nodes[0]));
  const exact = points.map((crowding) => responseAt(rule, crowding));
  const matchAt = ruleProjection({ nodes, weights });
  let worstAt = 0;
  for (let size = 1; size <= Math.min(MOST_NODES, nodes.length - 1); size++) {
    const projected = matchAt(worstAt);
    if (!projected) break;
    const short = joinRules([unaffected, projected]);
    const errors = points.map((crowding, k) =>
      Math.abs(responseAt(short, crowding) / exact[k] - 1),
    );
    const worst = Math.max(...errors);
    if (worst <= TOLERANCE) return short;
    worstAt = points[errors.indexOf(worst)];
  }
  return rule;
}
