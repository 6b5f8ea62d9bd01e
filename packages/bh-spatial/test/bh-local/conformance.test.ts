import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { bhLocal, localInvasion, simulateLocal } from "../../src/index.js";

const plain = { simulate: simulateLocal, invasion: localInvasion };
for (const { name, run } of conformanceChecks(bhLocal, plain)) test(name, run);
