import { describe, expect, test } from "vitest";
import { readMatrix, readNetwork } from "../src/index.js";
import { bytesOf, linksOf, refusal } from "./samples.js";

/** The links as text, followed by any warnings. */
async function network(text: string, options = {}) {
  const said: string[] = [];
  const read = await readNetwork(bytesOf(text), {
    ...options,
    onRead: ({ warnings }) => said.push(...warnings),
  });
  return [linksOf(read), ...said];
}

async function matrix(text: string, options = {}) {
  const said: string[] = [];
  const read = await readMatrix(bytesOf(text), {
    ...options,
    onRead: ({ warnings }) => said.push(...warnings),
  });
  return [read, ...said];
}

const graphml = (name: string, ...edges: string[]) =>
  `<graphml><key id="w" for="edge" attr.name="${name}"/><graph><node id="a"/><node id="b"/><node id="c"/>${edges
    .map((data, at) => `\n<edge source="a" target="${"bc"[at]}">${data}</edge>`)
    .join("")}</graph></graphml>`;
const data = (value: number) => `<data key="w">${value}</data>`;
const ends = { source: "p", target: "q" };
const none = { columns: { weight: "none" } };
const far = ",a,b,c\na,0,100,900\nb,100,0,850\nc,900,850,0\n";
const margins = "0 1 2 3\n1 0 0.5 0.25\n2 0.5 0 0.75\n3 0.25 0.75 0\n";

describe("a doubt about a network is named, and the advice settles it", () => {
  test.each([
    [
      "p,q,value\na,b,0.9\n",
      { columns: ends },
      'weight: "value"',
      { columns: { ...ends, weight: "value" } },
      "a-b:0.9",
    ],
    [
      "p,q,larvae\na,b,9\na,c,2\n",
      { columns: ends },
      "weight: none",
      { columns: { ...ends, weight: "none" } },
      "a-b a-c",
    ],
    ["from,to,larvae\na,b,9\n", {}, "weight: none", none, "a-b"],
    ["from,to,larvae\na,b,9\n", {}, 'weight: "larvae"', { columns: { weight: "larvae" } }, "a-b:9"],
    ["from,to,dist_m\na,b,9\na,c,0\n", {}, "distances: true", { distances: true }, "a-b:9 a-c:0"],
    ["from,to,dist_m\na,b,9\n", {}, "weight: none", none, "a-b"],
    [
      "from,to,km\na,b,9\n",
      { columns: { weight: "km" } },
      "distances: false",
      { columns: { weight: "km" }, distances: false },
      "a-b:9",
    ],
    ["from,to,directed\na,b,TRUE\n", {}, "directed: true", { directed: true }, "a>b"],
    [
      "id,x,y\n1,0,5\n2,3,7\n3,4,9\n4,1,2\n",
      {},
      "kind: distance",
      { columns: { source: "x", target: "y" } },
      "0-5 1-2 3-7 4-9",
    ],
    [far, {}, "distances: true", { distances: true }, "a-b:100 a-c:900 b-c:850"],
    [far, {}, "distances: false", { distances: false }, "a-b:100 a-c:900 b-c:850"],
    [margins, {}, "header: true", { header: true }, "1-2:0.5 1-3:0.25 2-3:0.75"],
    [
      graphml("Flow", data(3), data(2)),
      {},
      'weight: "flow"',
      { columns: { weight: "flow" } },
      "a-b:3 a-c:2",
    ],
    [graphml("flow", data(3), data(2)), {}, "weight: none", none, "a-b a-c"],
    [
      graphml("length", data(3), data(2)),
      {},
      "distances: true",
      { distances: true },
      "a-b:3 a-c:2",
    ],
    [
      "a b {'flow': 3}\na c {'flow': 2}\n",
      {},
      'weight: "flow"',
      { columns: { weight: "flow" } },
      "a-b:3 a-c:2",
    ],
  ])("%j with %j: %s", async (text, options, advice, advised, links) => {
    expect((await network(text, options)).slice(1).join()).toContain(advice);
    expect(await network(text, advised)).toEqual([links]);
  });

  test.each([
    [graphml("weight", "", data(2)), /line 2: links without a weight have weight 1/],
    [graphml("weight", data(1), data(2) + data(3)), /line 3: a link has two values for "weight"/],
    ["a b {'weight': 3}\na c {}\n", /line 2: links without a weight/],
  ])("a missing or repeated weight in %j", async (text, warning) => {
    expect((await network(text)).slice(1)).toEqual([expect.stringMatching(warning)]);
  });
});

describe("a network is read rightly, and in silence", () => {
  test.each([
    ["# a\nb 0.5\nc 2\n# b\nc 3\n", "a-b:0.5 a-c:2 b-c:3"],
    ["# 0\n1 2\n# 1\n2 5\n", "0-1:2 1-2:5"],
    ["# hub\nb\nc\n", "b-hub c-hub"],
    ["# links\n1 2\n2 3\n", "1-2 2-3"],
    ["# links\na b\nb c\na c\n", "a-b a-c b-c"],
    ["from,to,year,link_id\na,b,2020,1\na,c,2021,2\n", "a-b a-c"],
    [",a,b,c\na,0,0.5,0.4\nb,0.5,0,0.3\nc,0.4,0.3,0\n", "a-b:0.5 a-c:0.4 b-c:0.3"],
    [",a,b,c\na,0,50,4\nb,50,0,3\nc,4,3,0\n", "a-b:50 a-c:4 b-c:3"],
    ["site,a,b,c,notes\na,0,1,0,dry\nb,1,0,1,\nc,0,1,0,wet\n", "a-b b-c"],
  ])("%j", async (text, links) => expect(await network(text)).toEqual([links]));

  test("an endless distance is no link, and a missing one is refused", async () => {
    const text = ",a,b,c\na,0,2,Inf\nb,2,0,Inf\nc,Inf,Inf,0\n";
    expect(await network(text, { distances: true })).toEqual(["a-b:2"]);
    await expect(network("from,to,km\na,b,2\na,c,\n", { distances: true })).rejects.toMatchObject(
      refusal(/line 3: the distance is missing/),
    );
  });
});

describe("a matrix", () => {
  const rows = [
    [0.42, 0.11],
    [0.08, 0.35],
  ];
  const names = ["Poa", "Bromus"];

  test.each([
    "species,Poa,Bromus,Remarks\nPoa,0.42,0.11,checked\nBromus,0.08,0.35,checked\n",
    "species,Poa,Bromus,Remarks\nPoa,0.42,0.11,\nBromus,0.08,0.35,\n",
    "species,family,Bromus,Poa\nPoa,grass,0.11,0.42\nBromus,grass,0.35,0.08\n",
    "Bromus,Poa,species\n0.11,0.42,Poa\n0.35,0.08,Bromus\n",
    '"","Poa","Bromus","sp"\n"1",0.42,0.11,"Poa"\n"2",0.08,0.35,"Bromus"\n',
    '"Poa" "Bromus" "note"\n"Poa" 0.42 0.11 "ok"\n"Bromus" 0.08 0.35 "ok"\n',
    "Poa,Bromus,Remarks\n0.42,0.11,checked\n0.08,0.35,unsure\n",
    "V1,V2,name\n0.42,0.11,Poa\n0.08,0.35,Bromus\n",
    "0.42,0.11,Poa\n0.08,0.35,Bromus\n",
  ])("is found among further columns in %j", async (text) => {
    expect(await matrix(text)).toEqual([{ names, rows }]);
  });

  test("says when it leaves numbers out, and blames a cell by its place in the file", async () => {
    const text = "sp,r,Poa,Bromus\nPoa,2,0.42,0.11\nBromus,3,0.08,0.35\n";
    expect(await matrix(text)).toEqual([
      { names, rows },
      expect.stringMatching(/no row is named "r"/),
    ]);
    await expect(matrix(text.replace("0.35", "oops"))).rejects.toMatchObject(
      refusal(/line 3: "oops" in column 4/),
    );
  });

  test("of negative competition proposes negate, which mends it", async () => {
    const text = "-0.42,-0.11\n-0.08,-0.35\n";
    expect((await matrix(text))[1]).toContain('"negate: true"');
    expect(await matrix(text, { negate: true })).toEqual([{ rows }]);
    expect(await matrix(text, { negate: false })).toHaveLength(1);
    expect((await matrix("1,0\n0,1\n", { negate: true }))[1]).toContain("remove it");
    expect(await matrix("1,-0.5\n-0.2,1\n")).toHaveLength(1);
  });

  test("that is long, with the competitor first, proposes the right columns", async () => {
    const text =
      "effect_of,on,alpha\nPoa,Poa,0.42\nPoa,Bromus,0.08\nBromus,Poa,0.11\nBromus,Bromus,0.35\n";
    expect((await matrix(text))[1]).toContain('columns: { row: "on", column: "effect_of" }');
    const columns = { row: "on", column: "effect_of" };
    expect(await matrix(text, { columns })).toEqual([{ names, rows }]);
    expect(await matrix(text, { columns: { row: "effect_of" } })).toHaveLength(1);
  });

  test("with ids in its margins proposes header, which mends it", async () => {
    const text = "0 7 9\n7 0.42 0.11\n9 0.08 0.35\n";
    expect((await matrix(text))[1]).toContain('"header: true"');
    expect(await matrix(text, { header: true })).toEqual([{ names: ["7", "9"], rows }]);
    expect(await matrix(text, { header: false })).toHaveLength(1);
  });
});
