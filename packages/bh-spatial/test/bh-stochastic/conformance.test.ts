import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { bhStochastic } from "../../src/bh-stochastic/index.js";

for (const { name, run } of conformanceChecks(bhStochastic)) test(name, run);
