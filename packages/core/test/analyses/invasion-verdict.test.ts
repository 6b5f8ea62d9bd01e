import { describe, expect, test } from "vitest";
import { invasion } from "../../src/analyses/invasion/analysis.js";
import { beside, bySettling, cycle, lotkaVolterra } from "./lotka-volterra.js";
import { findings, subjectOf, twoEnds, uniform } from "./subjects.js";

describe("the invasion verdict", () => {
  const verdict = (matrix, rates, communities = lotkaVolterra(matrix)) =>
    findings(invasion, subjectOf(matrix.length, communities, rates)).verdict;

  test("rests on the graph for three species or more", () => {
    expect(verdict(cycle(0.8, 1.6), [0.2, 0.2, 0.2])).toBe("heteroclinic cycle");
    expect(verdict(cycle(0.6, 1.2), [0.4, 0.4, 0.4])).toBe("stable coexistence");
    expect(verdict(twoEnds, [-1, -1, 1])).toBe("alternative states");
    const rivalPairs = beside(uniform(2, 0.1), uniform(2, 0.1), 2);
    expect(verdict(rivalPairs, [-1, -1, -1, -1])).toBe("alternative states");
    expect(verdict(uniform(3, 2), [-1, -1, -1])).toBe("priority effect");
  });

  test("claims no coexistence where the graph would cost too much", () => {
    expect(verdict(uniform(13, 0.01), Array(13).fill(1))).toBe("increases when rare");
  });

  test("still tells alternative states from slow exclusion there", () => {
    const many = beside(twoEnds, uniform(3, 0.1), 0.1);
    expect(verdict(many, [-1, -1, 1, 1, 1, 1], bySettling(many))).toBe("alternative states");
    const ranked = beside(
      [
        [1, 0.5],
        [1.5, 1],
      ],
      uniform(3, 0.1),
      0.1,
    );
    expect(verdict(ranked, [1, -1, 1, 1, 1], bySettling(ranked))).toBe("slow exclusion");
  });
});
