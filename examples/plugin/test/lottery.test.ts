import { runContext, setUpModel } from "@coexist/core";
import { conformanceChecks } from "@coexist/core/conformance";
import { expect, test } from "vitest";
import { lottery } from "../lottery.js";

for (const { name, run } of conformanceChecks(lottery)) test(name, run);

test("without overlap or variation, the odds change by the ratio of fecundities each year", async () => {
  const params = { steps: 10, mortality: 1, species: [{ fecundity: 1.1 }, { fecundity: 1 }] };
  const { abundance } = (await setUpModel(lottery, params)).run(runContext(1));
  expect(abundance[0] / abundance[1]).toBeCloseTo(1.1 ** 10, 12);
});
