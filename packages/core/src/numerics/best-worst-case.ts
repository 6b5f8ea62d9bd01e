import { solve } from "yalps";

const ROWS_ADDED = 20;
const SLACK = 1e-10;

/**
 * The largest that weights p ≥ 0, summing to 1, can make the least of `row · p`: the value of a
 * zero-sum game. NaN if the linear programme fails. Few rows matter, so the most violated are added
 * until none is left, which also checks the solver's answer against every row.
 */
export function bestWorstCase(rows: readonly (readonly number[])[]): number {
  let weights = rows[0].map(() => 1 / rows[0].length);
  let bound = Infinity;
  const active = new Set<number>();
  for (;;) {
    const values = rows.map((row) => row.reduce((sum, x, k) => sum + x * weights[k], 0));
    const worst = [...rows.keys()].sort((a, b) => values[a] - values[b]).slice(0, ROWS_ADDED);
    const violated = worst.filter((row) => values[row] < bound - SLACK && !active.has(row));
    if (violated.length === 0) return values[worst[0]];
    for (const row of violated) active.add(row);

    // The solver's variables are not negative, so the value is the difference of two.
    const column = (
      entry: (row: number) => number,
      own: [number | string, number],
    ): [number | string, number][] => [
      own,
      ...[...active].map((row): [number, number] => [row, entry(row)]),
    ];
    const { status, result, variables } = solve<number | string, number | string>(
      {
        direction: "maximize",
        objective: "value",
        constraints: [
          ["sum", { equal: 1 }],
          ...[...active].map((row) => [row, { min: 0 }] as const),
        ],
        variables: [
          ...weights.map((_, k) => [k, column((row) => rows[row][k], ["sum", 1])] as const),
          ["gain", column(() => -1, ["value", 1])],
          ["loss", column(() => 1, ["value", -1])],
        ],
      },
      { precision: 1e-12, includeZeroVariables: true },
    );
    if (status !== "optimal") return NaN;
    weights = variables.slice(0, weights.length).map(([, weight]) => Math.max(0, weight));
    bound = result;
  }
}
