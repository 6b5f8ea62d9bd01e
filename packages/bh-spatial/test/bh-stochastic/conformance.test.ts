import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { bhStochastic, simulateStochastic, stochasticInvasion } from "../../src/index.js";

const plain = { simulate: simulateStochastic, invasion: stochasticInvasion };
for (const { name, run } of conformanceChecks(bhStochastic, plain)) test(name, run);
