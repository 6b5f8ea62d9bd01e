import { expect, test } from "vitest";
import { readTable } from "../src/index.js";

test.each([
  ["wet,A\n,B\ndry,A\n,B", ["A"], [expect.stringMatching(/line 3: has no site.*fill it down/)]],
  ["wet,A\nwet,B\ndry,A\ndry,B", ["A", "B"], []],
  ["wet,A\nNA,B\ndry,A\nNA,B", ["A"], []],
  ["wet,A\n,B\nwet,C", ["A", "C"], []],
])("where, on a column that may name each group once: %j", async (rows, kept, expected) => {
  const warnings = [];
  const { text } = await readTable(new TextEncoder().encode(`site,name\n${rows}\n`), {
    fields: { name: { type: "text" } },
    where: { site: "wet" },
    onRead: (reading) => warnings.push(...reading.warnings),
  });
  expect([text.name, warnings]).toEqual([kept, expected]);
});
