import type { RowFilter } from "@coexist/core";
import { expect, test } from "vitest";
import { readTable } from "../src/index.js";
import { bytesOf, speciesFields } from "./samples.js";

test.each<[string, RowFilter[string], string, boolean]>([
  ["1.1 1.10 2", 1.1, "a", true],
  ["1.1 1.10 2", "1.10", "b", true],
  ["1.1 1.10 2", [1.1, "1.10"], "ab", false],
  ["01 1 2", "01", "a", true],
  ["0.5 0.5 2", "0.50", "ab", false],
  ["0.50 0.50 2", 0.5, "ab", false],
  ["0,5 1,5 2", "0.50", "a", false],
  ["7.0 7 2", 7, "ab", false],
  ["1.2.3 1.20 x", "1.20", "b", false],
])("among the plots %s, %j keeps %s", async (plots, plot, kept, warns) => {
  const rows = plots.split(" ").map((cell, at) => `${"abc"[at]};${cell}\n`);
  const warnings: string[] = [];
  const { text } = await readTable(bytesOf(`name;plot\n${rows.join("")}`), {
    fields: speciesFields,
    where: { plot },
    onRead: (reading) => warnings.push(...reading.warnings),
  });
  expect([text.name?.join(""), warnings.length > 0]).toEqual([kept, warns]);
});
