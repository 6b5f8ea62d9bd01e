import { InputError } from "@coexist/core";
import { describe, expect, test } from "vitest";
import { tournamentFromContests, tournamentFromCounts } from "../src/index.js";
import { runScenario } from "./scenarios.js";

const pair = (ab: unknown, ba: unknown, diagonal: unknown = 0.5) => [
  [diagonal, ab],
  [ba, diagonal],
];
const named = [{ name: "oak" }, { name: "ash" }];

describe("a matrix of chances", () => {
  test.each([null, "NA", 0, 0.5])("may have %s on its diagonal", async (diagonal) => {
    const { tournament, species } = await runScenario({ tournament: pair(0.75, 0.25, diagonal) });
    expect(tournament).toEqual(pair(0.75, 0.25));
    expect(species).toEqual(["s1", "s2"]);
  });

  test.each([
    [0.33, 0.66],
    [0.13, 0.88],
    [0.333, 0.666],
  ])("rounded to %d and %d is made to sum to 1", async (ab, ba) => {
    const { tournament } = await runScenario({ tournament: { matrix: pair(ab, ba) } });
    expect(tournament[0][1]).toBeCloseTo(ab / (ab + ba), 14);
    expect(tournament[0][1] + tournament[1][0]).toBe(1);
  });

  test.each([
    [
      pair(0.6, 0.42),
      /"oak" against "ash" is 0.6 and "ash" against "oak" is 0.42, which sum to 1.02/,
    ],
    [pair(7, 3), /"oak" against "ash" is 7/],
    [pair(0, 0), /sum to 0;/],
    [pair(1.2, -0.2), /from 0 to 1/],
    [pair(0.6, null), /"ash" against "oak" is empty/],
    [pair(0.6, 0.4, 1), /"oak" against itself is 1/],
    [[[0.5, 1], [0]], /not square.*"ash" against "ash" is missing/],
    [
      [
        [0.5, 1, 1],
        [0, 0.5, 1],
      ],
      /not square.*"s3" against "oak" is missing/,
    ],
  ])("%j is refused with the pair named and a pointer to counts", async (tournament, message) => {
    const refusal = runScenario({ tournament, species: named });
    await expect(refusal).rejects.toThrow(message);
    await expect(refusal).rejects.toMatchObject({
      name: "InputError",
      path: ["tournament"],
      detail: expect.stringContaining("counts: true"),
    });
  });

  test("must have a row for each species", async () => {
    await expect(runScenario({ tournament: pair(1, 0), species: 3 })).rejects.toThrow(
      /2 rows for 3 species/,
    );
  });
});

describe("a matrix in a file", () => {
  const tournament = { file: "h.csv" };
  const file = {
    names: ["ash", "elm", "oak"],
    rows: [
      [NaN, 1, 0.25],
      [0, NaN, 0.5],
      [0.75, 0.5, NaN],
    ],
  };

  test("names the species when they are absent or counted", async () => {
    expect((await runScenario({ tournament }, file)).species).toEqual(file.names);
    expect((await runScenario({ tournament, species: 3 }, file)).species).toEqual(file.names);
  });

  test("is matched to listed species by name", async () => {
    expect((await runScenario({ tournament, species: named }, file)).tournament).toEqual(
      pair(0.75, 0.25),
    );
    await expect(runScenario({ tournament, species: [{ name: "oaks" }] }, file)).rejects.toThrow(
      /no row for "oaks" \(nearest: "oak"\)/,
    );
    await expect(runScenario({ tournament, species: 2 }, file)).rejects.toThrow(
      /h.csv holds 3 species, not 2/,
    );
  });

  test("that is not square is refused with a pointer to counts", async () => {
    const refusal = runScenario({ tournament }, new InputError("h.csv: a matrix must be square"));
    await expect(refusal).rejects.toThrow(/must be square; set counts: true/);
  });

  test("may hold counts", async () => {
    const counts = { names: ["ash", "oak"], rows: pair(2, 6, NaN) as number[][] };
    expect(
      (await runScenario({ tournament: { ...tournament, counts: true }, species: named }, counts))
        .tournament,
    ).toEqual(pair(0.75, 0.25));
    await expect(runScenario({ tournament }, counts)).rejects.toThrow(
      /h.csv: "ash" against "oak" is 2.*counts: true/,
    );
  });
});

describe("counts of wins", () => {
  test("become shares, with warnings for what was not observed", async () => {
    const matrix = [
      [null, 3, 0],
      [1, 9, 2],
      [0, null, 0],
    ];
    const expected = [
      [0.5, 0.75, 0.5],
      [0.25, 0.5, 1],
      [0.5, 0, 0.5],
    ];
    const warnings = [
      expect.stringMatching(/no contest was observed for 1 of the 3 pairs/),
      expect.stringMatching(/one count is empty for 1 /),
    ];
    expect(await runScenario({ tournament: { matrix, counts: true } })).toMatchObject({
      tournament: expected,
      warnings,
    });
    expect(tournamentFromCounts(matrix)).toMatchObject({ tournament: expected, warnings });
  });

  test("may not be negative", async () => {
    await expect(
      runScenario({ tournament: { matrix: pair(-1, 3), counts: true } }),
    ).rejects.toThrow(/"s1" against "s2" is -1/);
  });
});

describe("a table of contests", () => {
  const tournament = { kind: "contests", file: "c.csv" };

  test("adds up repeated pairs in either order, with a draw as half a win", async () => {
    const found = await runScenario(
      { tournament },
      {
        a: ["oak", "ash", "oak", "elm", "ash", ""],
        b: ["ash", "oak", "ash", "oak", "ash", ""],
        aWins: [3, 1, 2, NaN, 1, NaN],
        bWins: [0, 0, NaN, NaN, 0, NaN],
        draws: [0, 2, 0, NaN, 0, NaN],
      },
    );
    expect(found.species).toEqual(["oak", "ash", "elm"]);
    expect(found.tournament[0]).toEqual([0.5, 0.75, 0.5]);
    expect(found.warnings).toEqual([
      expect.stringMatching(/empty count.*1 in all, the first on line 4/),
      expect.stringMatching(/without an outcome.*2 in all, the first on line 5/),
      expect.stringMatching(/with itself.*line 6/),
      expect.stringMatching(/2 of the 3 pairs in c.csv/),
    ]);
  });

  test("may list winners and losers, and is matched to the species by name", async () => {
    const file = {
      winner: ["ash", "oak", "oak", "oak", "elm", ""],
      loser: ["oak", "ash", "ash", "ash", "oak", "ash"],
    };
    const found = await runScenario({ tournament, species: named }, file);
    expect(found.tournament).toEqual(pair(0.75, 0.25));
    expect(found.warnings).toEqual([expect.stringMatching(/without an outcome.*line 7/)]);
  });

  test.each([
    [{ a: ["x"], b: ["y"], aWins: [1], bWins: [-2] }, /line 2: bWins is -2/],
    [{ a: ["x"], b: [""], aWins: [1], bWins: [0] }, /line 2: a species has no name/],
    [{ a: ["x"], b: ["y"], aWins: [NaN], bWins: [NaN] }, /holds no contest/],
    [{ a: ["x"], b: ["y"], aWins: [1] }, /cannot tell which columns/],
    [{ winner: ["x"], loser: ["y"], draws: [3] }, /draws is 3, but beside a winner/],
  ])("%j is refused", async (file, message) => {
    await expect(runScenario({ tournament }, file)).rejects.toThrow(message);
  });

  test("with a misspelt kind gets the right one suggested", async () => {
    await expect(runScenario({ tournament: { ...tournament, kind: "contest" } })).rejects.toThrow(
      /did you mean "contests"/,
    );
    await expect(runScenario({ tournament: { file: "h.csv", count: true } })).rejects.toThrow(
      /did you mean "counts"/,
    );
  });

  test("may not mix its two layouts", async () => {
    await expect(
      runScenario({ tournament: { ...tournament, columns: { a: 1, loser: 2 } } }),
    ).rejects.toThrow(/mixes two layouts/);
  });

  test("can come from a program", () => {
    const contests = [
      { a: "oak", b: "ash", aWins: 2 },
      { a: "ash", b: "oak", draws: 2 },
    ];
    expect(tournamentFromContests(contests)).toEqual({
      species: ["oak", "ash"],
      tournament: pair(0.75, 0.25),
      warnings: [],
    });
    expect(() => tournamentFromContests([{ a: "oak", b: "ash", aWins: -1 }])).toThrow(
      /contests.1.aWins: is -1/,
    );
  });
});
