import { bhLocal } from "@coexist/bh-spatial";
import { sourceSink } from "@coexist/source-sink";
import { tournamentMetapop } from "@coexist/tournament-metapop";
import { describe, expect, test } from "vitest";
import { runOn } from "./own-files.js";

describe("a table of species", () => {
  const oneYear = async (text: string, options = {}, params = {}) => {
    const species = { file: "rates.csv", ...options };
    const given = { steps: 1, initial: 1, sensitivity: 0, species, ...params };
    const { abundance, warnings } = await runOn(bhLocal, given, { "rates.csv": text });
    return { seeds: abundance[0], warnings };
  };
  const withBank = { seeds: expect.closeTo(0.1 * 0.9 + 0.1 * 80, 10), warnings: [] };

  test.each(["lambda,s,g", "λ,s,g", "Lambda,Seed survival,g"])(
    "may be headed %s",
    async (names) => {
      expect(await oneYear(`species,${names}\npoppy,80,0.1,0.1\n`)).toEqual(withBank);
    },
  );

  test.each(["germ", "G", "germination.rate", "prop_germinated", "g_mean"])(
    "names %s as unused, and either advice settles it",
    async (name) => {
      const text = `species,lambda,s,${name}\npoppy,80,0.1,0.1\n`;
      expect((await oneYear(text)).warnings).toEqual([
        `rates.csv: column "${name}" is not used, so germination is its default, 1; if it holds germination, add columns: { germination: "${name}" }; if not, columns: { germination: none }`,
      ]);
      expect(await oneYear(text, { columns: { germination: name } })).toEqual(withBank);
      const declined = await oneYear(text, { columns: { germination: "none" } });
      expect(declined).toEqual({ seeds: 80, warnings: [] });
    },
  );

  test("is quiet about columns that are plainly something else", async () => {
    const text = "species,lambda,mass_g,height,germ_sd,family,n\npoppy,80,3,0.4,0.1,Papaver,12\n";
    expect(await oneYear(text)).toEqual({ seeds: 80, warnings: [] });
  });

  test("does not take a letter over impossible values, or over the scenario's own", async () => {
    const impossible = await oneYear("species,lambda,g\npoppy,80,12\n");
    expect(impossible).toEqual({ seeds: 80, warnings: [expect.stringMatching(/"g" is not used/)] });
    const set = await oneYear("species,lambda,g\npoppy,80,0.1\n", {}, { germination: 0.5 });
    expect(set).toEqual({ seeds: 40, warnings: [expect.stringMatching(/value under params/)] });
  });

  test("blames its own line, not the scenario's", async () => {
    await expect(
      oneYear("species,lambda,germination\npoppy,80,0.1\noat,3,12\n"),
    ).rejects.toMatchObject({
      message: expect.stringMatching(/^rates.csv, line 3: germination: is 12/),
      path: undefined,
    });
  });
});

describe("a list of contests", () => {
  const contests = async (text: string, columns?: object) => {
    const tournament = { kind: "contests", file: "bouts.csv", columns };
    const params = { duration: 1, colonization: 0.8, mortality: 0.1, tournament };
    const { abundance, warnings } = await runOn(tournamentMetapop, params, { "bouts.csv": text });
    return { abundance, warnings };
  };
  const counted = (wins: number, losses: number, draws: number) =>
    contests(`a,b,aWins,bWins,draws\nmoss,lichen,${wins},${losses},${draws}\n`);

  test.each([
    "winner,loser,tie\nmoss,lichen,TRUE\nmoss,lichen,TRUE\nlichen,moss,FALSE\n",
    "Winner,Loser,Draw\nmoss,lichen,yes\nmoss,lichen,x\nlichen,moss,\n",
    "winner,loser,draws,count\nmoss,lichen,1,2\nlichen,moss,0,1\n",
    "a,b,winner\nmoss,lichen,draw\nlichen,moss,Tie\nmoss,lichen,lichen\n",
    "sp1,sp2,winner,tied\nmoss,lichen,NA,T\nmoss,lichen,moss,T\nmoss,lichen,lichen,F\n",
  ])("counts a draw as half a win in %j", async (text) => {
    expect(await contests(text)).toEqual(await counted(0, 1, 2));
  });

  test.each([
    ["draws", "even", "TRUE", "FALSE", [0, 1, 1]],
    ["draws", "outcome", "draw", "win", [0, 1, 1]],
    ["count", "n", "5", "2", [5, 2, 0]],
  ] as const)(
    "proposes %s from %s, rightly",
    async (role, name, first, second, [won, lost, drawn]) => {
      const text = `winner,loser,${name}\nmoss,lichen,${first}\nlichen,moss,${second}\n`;
      const advice = `add columns: { ${role}: "${name}" }`;
      expect((await contests(text)).warnings).toEqual([expect.stringContaining(advice)]);
      expect(await contests(text, { [role]: name })).toEqual(await counted(won, lost, drawn));
      expect(await contests(text, { [role]: "none" })).toEqual(await counted(1, 1, 0));
    },
  );

  test("refuses a winner that did not take part", async () => {
    await expect(contests("a,b,winner\nmoss,lichen,mos\n")).rejects.toThrow(
      /^bouts.csv, line 2: the winner "mos" is neither "moss" nor "lichen"/,
    );
  });
});

describe("a matrix in a file", () => {
  const species = [{ name: "B" }, { name: "A" }];

  test.each([
    [",A,B\nA,1,0.5\nB,NA,1\n", {}, /^m, line 3: has no value for the effect of "A" on "B"/],
    [",A,B\nA,1,0.5\nB,NA,1\n", { transpose: true }, /^m, line 3: .* of "B" on "A"/],
    ["row,column,value\nA,A,1\nA,B,1\nB,B,-1\nB,A,1\n", {}, /^m, line 4: .*negate: true/],
    ["row,column,value\nA,A,1\nA,B,1\nB,B,1\n", {}, /^m: has no value/],
  ])("is blamed on its own line: %j %j", async (m, options, message) => {
    const params = { patches: 1, species, competition: { file: "m", ...options } };
    await expect(runOn(sourceSink, params, { m })).rejects.toThrow(message);
  });

  test("of wins is sent to the option that reads it", async () => {
    const run = async (tournament: object, m = "") => {
      const params = { duration: 1, colonization: 0.8, mortality: 0.1, tournament };
      return (await runOn(tournamentMetapop, params, { m })).abundance;
    };
    const chances = await run([
      [0.5, 0.75],
      [0.25, 0.5],
    ]);
    const [wins, list] = [",A,B\nA,0,3\nB,1,0\n", "winner,loser\nA,B\nA,B\nB,A\nA,B\n"];
    await expect(run({ file: "m" }, wins)).rejects.toThrow(/^m, line \d: .*counts: true/);
    expect(await run({ file: "m", counts: true }, wins)).toEqual(chances);
    await expect(run({ file: "m" }, list)).rejects.toThrow(/kind: contests/);
    expect(await run({ file: "m", kind: "contests" }, list)).toEqual(chances);
  });
});
