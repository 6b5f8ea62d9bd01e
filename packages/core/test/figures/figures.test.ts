import { expect, test } from "vitest";
import {
  citeFigures,
  clearlyExceeds,
  columnOf,
  estimateMean,
  formatEstimate,
  groupRows,
  rowsWhere,
} from "../../src/figures/index.js";

test("a mean has the sample's standard error", () => {
  expect(estimateMean([1, 1, 1, 5])).toEqual({ value: 2, deviation: 2, standardError: 1 });
  expect(estimateMean([3])).toEqual({ value: 3, deviation: 0, standardError: 0 });
});

test("a difference must pass two standard errors", () => {
  const low = { value: 0, standardError: 3 };
  expect(clearlyExceeds({ value: 10.1, standardError: 4 }, low)).toBe(true);
  expect(clearlyExceeds({ value: 9.9, standardError: 4 }, low)).toBe(false);
  expect([clearlyExceeds(2, 1), clearlyExceeds(1, 1)]).toEqual([true, false]);
});

test("no data support no claim", () => {
  const nothing = estimateMean([]);
  expect([clearlyExceeds(nothing, 0), clearlyExceeds(0, nothing)]).toEqual([false, false]);
});

test("estimates are rounded for reading", () => {
  expect(formatEstimate({ value: 0.49312, standardError: 0.01234 })).toBe("0.493 ± 0.012");
  expect([formatEstimate(4.65151e-5, 5), formatEstimate(0)]).toEqual(["4.6515e-5", "0"]);
});

test("rows are chosen, grouped and read as numbers", () => {
  const rows = [
    { species: "A", x: 1, persists: true },
    { species: "B", x: 1, persists: false },
    { species: "A", x: 2, persists: false },
  ];
  expect(rowsWhere(rows, { species: "A", x: 1 })).toEqual([rows[0]]);
  expect(groupRows(rows, "species")).toEqual([[rows[0], rows[2]], [rows[1]]]);
  expect(groupRows(rows, "species", "x")).toHaveLength(3);
  expect(columnOf(rows, "persists")).toEqual([1, 0, 0]);
});

test("an error that is only rounding is written as 0, and a small one is kept", () => {
  expect(formatEstimate({ value: 0.1, standardError: 3.4e-17 })).toBe("0.1 ± 0");
  expect(formatEstimate({ value: 2e-16, standardError: 3.4e-17 })).toBe("2e-16 ± 3.4e-17");
});

test("a figure of our own is not titled as the source's", () => {
  const figure = { id: "li2020/figS2", ours: true, chart: () => ({ title: "Growth", panels: [] }) };
  expect(citeFigures("Li et al. 2020", [figure as never])[0].chart({}).title).toBe(
    "Growth (our figure, after Li et al. 2020)",
  );
});

test("a cited chart names its source and letters its panels, unless they have letters", () => {
  const titles = (id: string, ...panels: string[]) => {
    const chart = () => ({ title: "Growth", panels: panels.map((title) => ({ title })) });
    const cited = citeFigures("Li et al. 2020", [{ id, chart } as never])[0].chart({});
    return [cited, ...cited.panels].map(({ title }) => title);
  };
  expect(titles("li2020/figS2", "X", "Y")).toEqual([
    "Growth (Li et al. 2020, figure S2)",
    "(a) X",
    "(b) Y",
  ]);
  expect(titles("li2020/other", "(b) X", "(b) Y")).toEqual([
    "Growth (Li et al. 2020)",
    "(b) X",
    "(b) Y",
  ]);
});
