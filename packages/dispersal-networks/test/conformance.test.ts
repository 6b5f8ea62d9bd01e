import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { dispersalNetworks, networksInvasion, simulateNetworks } from "../src/index.js";

const plain = { simulate: simulateNetworks, invasion: networksInvasion };
for (const { name, run } of conformanceChecks(dispersalNetworks, plain)) test(name, run);
