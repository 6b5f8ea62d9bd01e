import {
  BoundedCache,
  meanOf,
  type QuadratureRule,
  quadratureRule,
  supportOf,
  type Varying,
} from "@coexist/core";
import { Curve } from "../../curve.js";
import { shortenRule } from "./shorten-rule.js";

/** Each fit reaches this many times further than the last. */
const WIDENING = 3;
const FINITE_FITS = 20;

/** How the kernel evaluates F(C): as a ratio of polynomials, or as a sum over a rule's nodes. */
export const forms = ["ratio", "beverton-holt", "ricker", "hassell"] as const;

/** F(C) for 0 ≤ C ≤ `reach`, in the form that the kernel evaluates. */
export interface Fit {
  reach: number;
  rule: QuadratureRule;
  form: (typeof forms)[number];
  /** Pairs: coefficients of numerator and denominator, or for a sum the weights and nodes. */
  terms: Float64Array;
}

/** Σ w / (1 + r·x) over one denominator. All coefficients are positive, so nothing cancels. */
function polynomials({ nodes, weights }: QuadratureRule): number[] {
  let numerator: number[] = [];
  let denominator = [1];
  nodes.forEach((node, k) => {
    const timesFactor = (factors: number[]): number[] =>
      [...factors, 0].map((factor, power) => factor + node * (factors[power - 1] ?? 0));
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

function sumOver(rule: QuadratureRule, form: Fit["form"], reach: number): Fit {
  const terms = Float64Array.from([...rule.nodes].flatMap((node, k) => [rule.weights[k], node]));
  return { reach, rule, form, terms };
}

function fitUpTo(exact: QuadratureRule, reach: number): Fit {
  const rule = shortenRule(exact, reach);
  const largest = rule.nodes.reduce((product, node) => product * (1 + node * reach), 1);
  // Each coefficient is a sum of products of nodes, and must stay clear of both ends of the numbers.
  const spread = rule.nodes.reduce((sum, node) => sum + Math.abs(Math.log10(node || 1)), 0);
  if (rule.nodes.length > 64 || !(largest < 1e200 && spread < 200))
    return sumOver(rule, "beverton-holt", reach);
  return { reach, rule, form: "ratio", terms: Float64Array.from(polynomials(rule)) };
}

/** A species' response to crowding, F(C) = E[curve(r·C)], over its individuals' sensitivity r. */
export class Response {
  /** Accurate for every C, and some tens to hundreds of nodes long. */
  readonly rule: QuadratureRule;
  readonly meanSensitivity: number;
  /** Facilitation this strong gives the most sensitive plants seeds without bound. */
  readonly lowestCrowding: number;
  /** The rule itself comes first, then ever wider fits. */
  private readonly fits: Fit[] = [];

  constructor(
    sensitivity: Varying,
    readonly curve: Curve = new Curve(),
  ) {
    this.rule = quadratureRule(sensitivity);
    this.meanSensitivity = meanOf(sensitivity);
    this.lowestCrowding = Math.min(-1e-300, (curve.ricker ? -50 : -1) / supportOf(sensitivity)[1]);
  }

  /** F(C). A fit's `rule` is quicker where it holds. */
  at(crowding: number, { nodes, weights }: QuadratureRule = this.rule): number {
    let sum = 0;
    for (let k = 0; k < nodes.length; k++)
      sum += weights[k] * this.curve.share(nodes[k] * crowding);
    return sum;
  }

  /** dF/dC */
  slopeAt(crowding: number, { nodes, weights }: QuadratureRule = this.rule): number {
    let sum = 0;
    for (let k = 0; k < nodes.length; k++) {
      const felt = nodes[k] * crowding;
      sum -= weights[k] * nodes[k] * this.curve.share(felt) * this.curve.steepness(felt);
    }
    return sum;
  }

  /**
   * The cheapest fit that holds up to `crowding`, whatever was asked before. Only the Beverton-Holt
   * curve is fitted, and only for crowding that is not negative.
   */
  covering(crowding: number): Fit {
    const { ricker, exponent } = this.curve;
    const form = ricker ? "ricker" : exponent === 1 ? "beverton-holt" : "hassell";
    if (form !== "beverton-holt" || crowding < 0) {
      return (this.fits[0] ??= sumOver(this.rule, form, Infinity));
    }
    let level = 1;
    let reach = WIDENING / this.meanSensitivity;
    for (; reach < crowding && level <= FINITE_FITS; level++) reach *= WIDENING;
    return (this.fits[level] ??= fitUpTo(this.rule, level > FINITE_FITS ? Infinity : reach));
  }
}

const responses = new BoundedCache<Response>(2_000_000);

/** Fits are kept, so that a sweep makes each once. */
export function responseTo(sensitivity: Varying, curve: Curve): Response {
  const key = JSON.stringify([sensitivity, curve]);
  return responses.get(key, 1000 + key.length, () => new Response(sensitivity, curve));
}
