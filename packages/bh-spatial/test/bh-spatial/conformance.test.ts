import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { bhSpatial, latticeInvasion, simulateLattice } from "../../src/index.js";

const plain = { simulate: simulateLattice, invasion: latticeInvasion };
for (const { name, run } of conformanceChecks(bhSpatial, plain)) test(name, run);
