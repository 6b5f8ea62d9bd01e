import {
  BoundedCache,
  meanOf,
  type QuadratureRule,
  quadratureRule,
  type Varying,
} from "@coexist/core";
import { shortenRule } from "./shorten-rule.js";

/** Each fit reaches this many times further than the last. */
const WIDENING = 4;
const FINITE_FITS = 16;

/** F(C) for 0 ≤ C ≤ `reach`, in the form that the kernel evaluates. */
export interface Fit {
  reach: number;
  rule: QuadratureRule;
  /** The polynomials take C·scale. 0 where they would overflow. */
  scale: number;
  /** Pairs: coefficients of numerator and denominator, or with scale 0 the weights and nodes. */
  terms: Float64Array;
}

/** Σ w / (1 + r·x) over one denominator. All coefficients are positive, so nothing cancels. */
function polynomials({ nodes, weights }: QuadratureRule, reach: number): number[] {
  let numerator: number[] = [];
  let denominator = [1];
  nodes.forEach((node, k) => {
    const timesFactor = (factors: number[]): number[] =>
      [...factors, 0].map((factor, power) => factor + node * reach * (factors[power - 1] ?? 0));
    numerator = timesFactor(numerator).map(
      (factor, power) => factor + weights[k] * denominator[power],
    );
    denominator = timesFactor(denominator);
  });
  return numerator
    .map((factor, power) => [factor, denominator[power + 1]])
    .reverse()
    .flat();
}

function fitUpTo(exact: QuadratureRule, reach: number): Fit {
  const rule = shortenRule(exact, reach);
  const largest = rule.nodes.reduce((product, node) => product * (1 + node * reach), 1);
  if (rule.nodes.length <= 64 && largest < 1e250) {
    return { reach, rule, scale: 1 / reach, terms: Float64Array.from(polynomials(rule, reach)) };
  }
  const terms = Float64Array.from([...rule.nodes].flatMap((node, k) => [rule.weights[k], node]));
  return { reach, rule, scale: 0, terms };
}

/** A species' response to crowding, F(C) = E[1 / (1 + r·C)], over its individuals' sensitivity r. */
export class Response {
  /** Accurate for every C, and some tens to hundreds of nodes long. */
  readonly rule: QuadratureRule;
  readonly meanSensitivity: number;
  private readonly fits: Fit[] = [];

  constructor(sensitivity: Varying) {
    this.rule = quadratureRule(sensitivity);
    this.meanSensitivity = meanOf(sensitivity);
  }

  /** The cheapest fit that holds up to `crowding`. It does not depend on what was asked before. */
  covering(crowding: number): Fit {
    let level = 1;
    let reach = WIDENING / this.meanSensitivity;
    for (; reach < crowding && level <= FINITE_FITS; level++) reach *= WIDENING;
    return (this.fits[level] ??= fitUpTo(this.rule, level > FINITE_FITS ? Infinity : reach));
  }
}

const responses = new BoundedCache<Response>(2_000_000);

/** Fits are kept, so that a sweep makes each once. */
export function responseTo(sensitivity: Varying): Response {
  const key = JSON.stringify(sensitivity);
  return responses.get(key, 1000 + key.length, () => new Response(sensitivity));
}
