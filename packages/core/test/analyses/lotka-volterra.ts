import { EigenvalueDecomposition, Matrix, solve } from "ml-matrix";

/** dN/dt = N·(growth − A·N), from its definition. */
export function lotkaVolterra(matrix, growth = matrix.map(() => 1)) {
  const equilibrium = (members) => {
    const own = members.map((i) => members.map((j) => matrix[i][j]));
    let density = [];
    try {
      if (members.length > 0)
        density = solve(
          own,
          members.map((i) => [growth[i]]),
        ).to1DArray();
    } catch {
      return { members, degenerate: true };
    }
    if (density.some((n) => !(n > 1e-12))) return undefined;
    return {
      members,
      growthWhenRare: (i) => ({
        growthRate: members.reduce((rate, j, k) => rate - matrix[i][j] * density[k], growth[i]),
      }),
      stability() {
        const jacobian = new Matrix(own.map((row, k) => row.map((a) => -a * density[k])));
        return Math.max(...new EigenvalueDecomposition(jacobian).realEigenvalues) > 1e-9
          ? "unstable"
          : "stable";
      },
    };
  };
  return { equilibrium };
}

/** The same, for a model that can only settle: a set ends in its first stable part that resists the rest. */
export function bySettling(matrix) {
  const { equilibrium } = lotkaVolterra(matrix);
  const parts = (set) => set.reduce((all, s) => all.flatMap((part) => [[...part, s], part]), [[]]);
  const resists = (found, set) =>
    found?.members.length > 0 &&
    found.stability() === "stable" &&
    set.every((s) => found.members.includes(s) || found.growthWhenRare(s).growthRate < 0);
  return {
    settle: (set) =>
      set.length === 0
        ? equilibrium([])
        : (parts(set)
            .map(equilibrium)
            .find((found) => resists(found, set)) ?? { members: set, unsettled: "they cycle" }),
  };
}

export const cycle = (weak, strong) => [
  [1, weak, strong],
  [strong, 1, weak],
  [weak, strong, 1],
];

/** Communities that live side by side, each feeling the other's species by `across`. */
export function beside(first, second, across) {
  const pad = (other) => other.map(() => across);
  return [
    ...first.map((row) => [...row, ...pad(second)]),
    ...second.map((row) => [...pad(first), ...row]),
  ];
}
