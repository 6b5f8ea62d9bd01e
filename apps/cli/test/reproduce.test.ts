import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./workspace.js";

test(
  "every figure runs quickly, is drawn, and has each claim measured",
  { timeout: 600_000 },
  async () => {
    const here = workspace();
    const ids = JSON.parse((await here.coexist("reproduce", "--json")).stdout).map(({ id }) => id);
    expect((await here.coexist("reproduce", "all", "--quick", "--out", "out")).status).toBe(0);
    const claims = here.table("out/claims.csv");
    expect(Object.keys(claims[0])).toEqual([
      "figure",
      "claim",
      "paper",
      "measured",
      "verdict",
      "basis",
    ]);
    expect(new Set(claims.map(({ basis }) => basis))).toEqual(
      new Set(["source", "construction", "ours"]),
    );
    expect([...new Set(claims.map(({ figure }) => figure))]).toEqual(ids);
    expect(
      claims.filter(({ measured }) => /could not be measured|undefined|NaN/.test(String(measured))),
    ).toEqual([]);
    expect(ids.filter((id) => !here.exists(`out/figures/${id.replace("/", "-")}.png`))).toEqual([]);
    expect((await here.coexist("status", "out")).stdout).toContain(
      `${ids.length} of ${ids.length} figures finished`,
    );
  },
);

test("breaking a parameter turns a claim to differs, in a folder of its own", async () => {
  const here = workspace();
  const coexistence = async (...extra: string[]) =>
    JSON.parse(
      (
        await here.coexist(
          "reproduce",
          "chen2020/fig1",
          "--quick",
          "--no-report",
          "--json",
          ...extra,
        )
      ).stdout,
    ).claims[0];
  expect(await coexistence()).toMatchObject({
    claim: expect.stringMatching(/coexist/),
    verdict: "holds",
  });
  expect(await coexistence("--set", "species.B.fecundity=0.3")).toMatchObject({
    verdict: "differs",
  });
  expect(readdirSync(here.path("results"))).toHaveLength(2);
});

test("an exported scenario gives the figure's tables", async () => {
  const here = workspace();
  const { files } = JSON.parse(
    (await here.coexist("reproduce", "hart2016/fig5", "--quick", "--export", "--json")).stdout,
  );
  await here.coexist("reproduce", "hart2016/fig5", "--quick", "--no-report", "--out", "figure");
  await here.coexist("run", files[0], "--no-report", "--out", "own");
  expect(here.tables("own")).toEqual(
    here.tables(`figure/hart2016/fig5/${/fig5-(.*)\.yaml/.exec(files[0])![1]}`),
  );
  expect((await here.coexist("reproduce", "hart2016/fig5", "--quick", "--export")).status).toBe(2);
});

test.each([
  [["chen2020/fig33"], /did you mean "chen2020\/fig3"/],
  [["chen2020/fig1", "--set", "boundry=periodic"], /did you mean "boundary"/],
])("%j is refused before anything is written", async (words, message) => {
  const here = workspace();
  expect(await here.coexist("reproduce", ...words)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(here.exists("results")).toBe(false);
});
