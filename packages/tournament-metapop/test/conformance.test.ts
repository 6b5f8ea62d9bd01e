import { conformanceChecks } from "@coexist/core/conformance";
import { test } from "vitest";
import { simulateTournament, tournamentInvasion, tournamentMetapop } from "../src/index.js";

const plain = { simulate: simulateTournament, invasion: tournamentInvasion };
for (const { name, run } of conformanceChecks(tournamentMetapop, plain)) test(name, run);
