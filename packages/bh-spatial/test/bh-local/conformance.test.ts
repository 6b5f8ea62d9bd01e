import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { bhLocal } from "../../src/bh-local/index.js";

for (const { name, run } of conformanceChecks(bhLocal)) test(name, run);
