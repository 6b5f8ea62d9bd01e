import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { dispersalNetworks } from "../src/index.js";

for (const { name, run } of conformanceChecks(dispersalNetworks)) test(name, run);
