import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { tournamentMetapop } from "../src/index.js";

for (const { name, run } of conformanceChecks(tournamentMetapop)) test(name, run);
