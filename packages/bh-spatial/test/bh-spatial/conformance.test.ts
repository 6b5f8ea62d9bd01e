import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { bhSpatial } from "../../src/bh-spatial/model.js";

for (const { name, run } of conformanceChecks(bhSpatial)) test(name, run);
