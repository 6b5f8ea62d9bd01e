import { conformanceChecks } from "@coexist/core/conformance";
import { expect, test } from "vitest";
import * as z from "zod";
import {
  mutualism,
  mutualismInvasion,
  simulateMutualism,
  simulateSourceSink,
  sourceSink,
  sourceSinkInvasion,
} from "../src/index.js";

for (const [model, plain] of [
  [sourceSink, { simulate: simulateSourceSink, invasion: sourceSinkInvasion }],
  [mutualism, { simulate: simulateMutualism, invasion: mutualismInvasion }],
] as const) {
  for (const { name, run } of conformanceChecks(model, plain)) test(name, run);

  test(`${model.id} describes every parameter in its JSON Schema`, () => {
    const { properties = {} } = z.toJSONSchema(model.parameters, { io: "input" });
    const undescribed = Object.entries(properties).filter(([, one]) => !Object(one).description);
    expect(Object.keys(properties)).toContain("dispersal");
    expect(undescribed).toEqual([]);
  });
}
