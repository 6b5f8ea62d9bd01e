import type { Outcomes } from "@coexist/core/figures";
import { dispersalNetworks } from "@coexist/dispersal-networks";
import { figures } from "@coexist/dispersal-networks/figures";
import { applySettings, createStudy, runStudy } from "@coexist/studies";
import { expect, test } from "vitest";
import type { FigureRecord } from "../src/folder/manifest.js";
import { judge, tallyClaims } from "../src/reproduction/claims.js";

/** The verdict on one claim, from the one scenario that it reads, as `--quick --set` would give it. */
async function verdictOn([id, name, wording]: string[], set: object) {
  const figure = figures.find((one) => one.id === id)!;
  const settings = Object.entries(set).map(([path, value]) => ({ path, value }));
  const scenario = await applySettings(
    figure.scenarios("quick")[name],
    settings,
    dispersalNetworks,
  );
  const study = await createStudy({ ...scenario, seed: 1 }, dispersalNetworks);
  const { tables } = await runStudy(study);
  const outcomes: Outcomes = { [name]: { scenario, table: (table) => tables[table] } };
  const record = judge(
    figure.claims.find(({ claim }) => claim.includes(wording))!,
    outcomes,
  );
  expect(record.measured).not.toContain("could not be measured");
  return record.verdict;
}

const small = { patches: 100, steps: 300 };

test.each([
  {
    kind: "a mean above a value",
    claim: ["zhang2021/figS23", "hubs", "On 256 patches"],
    sound: { steps: 1, replicates: 6, species: 1 },
    broken: { extinction: 0.9 },
  },
  {
    kind: "a mean within a margin",
    claim: ["zhang2021/fig1", "dynamics", "variance of degree"],
    sound: { steps: 1, replicates: 12 },
    broken: { "network.meanDegree": 8 },
  },
  {
    kind: "a share of runs",
    claim: ["zhang2021/figS2", "displacement", "on unshared"],
    sound: { ...small, replicates: 40 },
    broken: { displacement: false, steps: 20 },
  },
  {
    kind: "a rise along a curve",
    claim: ["zhang2021/fig2", "colonization", "rises with c/e"],
    sound: { ...small, replicates: 8 },
    broken: { "species.A.extinction": 1 },
  },
  {
    kind: "a hump",
    claim: ["zhang2021/fig4", "colonization", "is humped"],
    sound: { replicates: 8, steps: 4000 },
    broken: { extinction: 1, replicates: 5 },
  },
])("$kind: a broken parameter differs, and one replicate is unclear", async (row) => {
  const { claim, sound, broken } = row;
  expect([
    await verdictOn(claim, sound),
    await verdictOn(claim, { ...sound, ...broken }),
    await verdictOn(claim, { ...sound, replicates: 1 }),
  ]).toEqual(["holds", "differs", "unclear"]);
});

test("a claim that cannot be measured is no evidence against its source", () => {
  const check = () => {
    throw new Error("no runs");
  };
  expect(judge({ claim: "", paper: "", check }, {})).toMatchObject({
    verdict: "unclear",
    basis: "source",
  });
});

test("the headline counts the source's claims alone", () => {
  const claims = [
    ["holds", "source"],
    ["holds", "source"],
    ["unclear", "source"],
    ["differs", "ours"],
    ["holds", "construction"],
    ["differs", undefined],
  ].map(([verdict, basis]) => ({ verdict, basis }));
  expect(tallyClaims([{ size: "published", claims } as FigureRecord])).toBe(
    "Of 3 published claims, 2 hold and 1 is unclear. Of 2 checks of our own or true by construction, 1 holds and 1 differs. Not counted: 1 claim that an earlier version judged.",
  );
});
