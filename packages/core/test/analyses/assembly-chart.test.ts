import { describe, expect, test } from "vitest";
import { assembly } from "../../src/analyses/assembly/analysis.js";
import { beside, lotkaVolterra } from "./lotka-volterra.js";
import { findings, subjectOf, twoEnds, uniform } from "./subjects.js";

describe("the chart", () => {
  const chartOf = (matrix) => {
    const { rows } = findings(assembly, subjectOf(matrix.length, lotkaVolterra(matrix)));
    const tables = Object.fromEntries(
      Object.entries(assembly.tables).map(([name, columns]) => [
        name,
        Array.from(rows[name], (cells) =>
          Object.fromEntries([["run", 1], ...columns.map((column, k) => [column, cells[k]])]),
        ),
      ]),
    );
    const [
      {
        caption,
        panels: [{ nodes, arrows }],
      },
    ] = assembly.charts({ axes: [], tables });
    return {
      caption,
      nodes,
      arrows: arrows.map(([from, to]) => `${nodes[from].label} > ${nodes[to].label}`),
    };
  };

  test("shows each single arrival of a small graph, and marks the end states", () => {
    const { nodes, arrows } = chartOf([
      [1, 0.5],
      [1.5, 1],
    ]);
    expect(arrows).toEqual(["empty > A", "empty > B", "B > A"]);
    expect(nodes.filter(({ group }) => group === "End state")).toMatchObject([
      { label: "A", level: 1 },
    ]);
  });

  test("draws no arrow for a tie", () => {
    expect(
      chartOf([
        [1, 0.5],
        [1, 1],
      ]).arrows,
    ).toEqual(["empty > A", "empty > B"]);
  });

  test("shows a large graph as a path to each end state, and says so", () => {
    const { nodes, arrows, caption } = chartOf(beside(twoEnds, uniform(4, 0.1), 0.1));
    const ends = nodes.filter(({ group }) => group === "End state");
    expect(ends).toHaveLength(2);
    expect(nodes.length).toBeLessThanOrEqual(13);
    for (const { label } of nodes.slice(1))
      expect(arrows.some((arrow) => arrow.endsWith(`> ${label}`))).toBe(true);
    expect(caption).toMatch(/Of 128 communities, only a shortest path to each end state/);
  });
});
