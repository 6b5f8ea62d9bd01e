import type { Curve } from "../schema.js";
import type { Design } from "./design.js";

export type ParameterKind = "fecundity" | "competition" | "exponent" | "dispersion";

/** What each place in a vector of parameters holds: λ, α for each neighbour, then b and dispersion. */
export function parametersOf({ neighbours, errors }: Design, curve: Curve): ParameterKind[] {
  return [
    "fecundity",
    ...neighbours.map(() => "competition" as const),
    ...(curve === "hassell" ? (["exponent"] as const) : []),
    ...(errors === "poisson" ? [] : (["dispersion"] as const)),
  ];
}
