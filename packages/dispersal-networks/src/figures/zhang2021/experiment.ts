import type { Scenario } from "@coexist/core";

export type Size = "published" | "quick";

/** From the most even degrees to the most varied. The paper's "regular" network is the lattice. */
export const kinds = ["lattice", "random", "exponential", "scale-free"];
export const irregularKinds = kinds.slice(1);
export const kindPath = "network.kind";
export const pair = [{ name: "A" }, { name: "B" }];
export const speciesPool = 20;
/** Both c and e, wherever one of them is not varied. */
export const usualRate = 0.05;

/** For where exclusion is slow. The paper speaks of a steady state, and our copy gives no length. */
export const longRun = (size: Size): { steps: number } => ({
  steps: size === "quick" ? 5000 : 40_000,
});

/** The paper's usual settings, with what one experiment changes. `replicates` is at published size. */
export function experiment(
  size: Size,
  replicates: number,
  params: Scenario["params"],
  rest: Partial<Scenario> = {},
): Scenario {
  return {
    model: "dispersal-networks",
    seed: 2021,
    replicates: size === "quick" ? Math.min(3, replicates) : replicates,
    params: {
      steps: size === "quick" ? 5000 : 10_000,
      patches: size === "quick" ? 576 : 1024,
      colonization: usualRate,
      extinction: usualRate,
      network: { kind: "scale-free", meanDegree: 4 },
      species: pair,
      ...params,
    },
    ...rest,
  };
}

/** One run for each kind, named `prefix-kind`, that keeps its networks and who holds each patch. */
export function snapshots(
  size: Size,
  prefix: string,
  ofKinds: readonly string[],
  params: Scenario["params"],
): Record<string, Scenario> {
  return Object.fromEntries(
    ofKinds.map((kind) => [
      `${prefix}-${kind}`,
      experiment(size, 1, { ...params, network: { kind, meanDegree: 4 } }, { record: ["patches"] }),
    ]),
  );
}
