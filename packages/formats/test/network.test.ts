import type { NetworkFile } from "@coexist/core";
import { describe, expect, test } from "vitest";
import { readNetwork } from "../src/index.js";
import { bytesOf, fixture, linksOf, refusal } from "./samples.js";

type Options = Partial<NetworkFile>;
const read = (text: string, options: Options = {}) =>
  readNetwork(bytesOf(text), { file: "net", ...options });

describe("delimited networks", () => {
  test.each<[string, string, Options?]>([
    ["1 2\n2 3\n3 1\n", "1-2 1-3 2-3"],
    ["1,2\n2,3\n", "1-2 2-3"],
    ["0,1\n1,2\n2,3\n", "0-1 1-2 2-3"],
    ["1,2\n", "1-2"],
    ["a,b\nb,c\n", "a-b b-c"],
    ["A,B\nC,D\n", "A-B C-D"],
    ["p1,p2\np3,p4\np4,p5\n", "p1-p2 p3-p4 p4-p5"],
    ["V1,V2\nnorth,east\neast,bog\n", "bog-east east-north"],
    ["node1,node2\nnorth,east\neast,bog\n", "bog-east east-north"],
    ["a,b\n1,2\n2,3\n", "1-2 2-3"],
    ["1,2,0.5\n2,3,0.25\n3,1,1\n", "1-2:0.5 1-3:1 2-3:0.25"],
    ["1,2,5\n2,3,4\n3,1,1\n", "1-2:5 1-3:1 2-3:4"],
    ["1,2,0.5\n2,3,0.25\n", "1-2:0.5 2-3:0.25"],
    ["a,b,0.5\nb,c,2\n", "a-b:0.5 b-c:2"],
    ["a,1,0.5\nb,1,2\n", "1-a:0.5 1-b:2", { layout: "edges" }],
    ["a b\nb c 2\nc d\n", "a-b:1 b-c:2 c-d:1"],
    ["# Directed graph\n# From\tTo\n1\t1\n1\t2\n2\t1\n", "1>2 2>1", { directed: true }],
    ["My network\n1,2\n2,3\n3,4\n", "1-2 2-3 3-4"],
    ["To;From\nb;a\nc;a\n", "a>b a>c", { directed: true }],
    ["99999,1e+05\n100000,7.0\n7,3\n3,4\n", "100000-7 100000-99999 3-4 3-7"],
    ["Source,Target,Type,Id,Label,Weight\na,b,Directed,0,,2\n", "a>b:2"],
    ["from,to,distance\na,b,120\nb,c,40\n", "a-b b-c"],
    ["from,to,larvae\na,b,12\nb,c,0\n", "a-b:12"],
    [
      "y,i,j,n\n1,a,b,2\n2,a,b,3\n",
      "a-b:3",
      { columns: { source: "i", target: "j", weight: 4 }, where: { y: 2 } },
    ],
    ["0,1,1\n1,0,0\n1,0,0\n", "1-2 1-3"],
    ["0 0.5\n0.25 0\n", "1>2:0.5 2>1:0.25"],
    [",a,b,c\na,,1,2\nb,,,\nc,,,\n", "a-b:1 a-c:2"],
    [",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0-1 1-2"],
    ['"","V1","V2"\n"1",FALSE,TRUE\n"2",TRUE,FALSE\n', "1-2"],
    ["a,b,c\n0,1,0\n1,0,1\n0,1,0\n", "a-b b-c"],
    ["0,1,1\n0,0,1\n0,0,0\n", "1>2 1>3 2>3", { directed: true }],
    ["5,1,2\n1,7,3\n2,3,9\n", "1-2:1 1-3:2 2-3:3", { layout: "adjacency" }],
    ["5,1,2\n1,7,3\n2,3,9\n", "1-5:2 1-7:3 2-3:9", { layout: "edges" }],
  ])("%j is %s", async (text, links, options) => {
    expect(linksOf(await read(text, options))).toBe(links);
  });

  test("patches without links stay, and numbered ones are in order", async () => {
    expect((await read("from,to\n10,2\n7,\n3,3\n")).patches).toEqual(["2", "3", "7", "10"]);
  });

  test.each([
    ["5,1,2\n1,7,3\n2,3,9\n", /"layout: edges" or "layout: adjacency"/],
    ["meadow,pond\nnorth,east\neast,bog\n", /"header: true" or "header: false"/],
    ["a,1,0.5\nb,1,2\n", /"layout: edges"/],
    ["0,1,1\n0,0,1\n0,0,0\n", /one side of the diagonal/],
    ["0,1,0,1\n1,0,1,0\n0,1,0,1\n", /square/],
    ["0,1,0,1,0\n1,0,1,0,0\n0,1,0,1,0\n", /3 rows and 5 columns/],
    ["from,to\na,b\nb,c\na,b\n", /^net, line 4: the link from "a" to "b" is given twice/],
    ["from,to,weight\na,b,1\nb,a,2\n", /line 3: .*directed: true/],
    ["from,to,weight\na,b,-1\n", /line 2: the weight -1 is negative/],
    ["from,to,weight\na,b,NA\n", /line 2: the weight is "NA"/],
    ["from,to\n", /no rows/],
    ["a b c\nb c d\n", /third column/],
    ["1,2,0,5\n2,3,0,25\n3,4,1,5\n4,5,0,1\n5,6,0,2\n6,7,0,2\n", /columns: \{ source/],
  ])("refuses %j", async (text, message) => {
    await expect(read(text)).rejects.toMatchObject(refusal(message));
  });
});

describe("GraphML and GEXF", () => {
  const graphml = (body: string) =>
    `<graphml>\n<graph edgedefault="undirected">\n<node id="a"/><node id="b"/><node id="c"/>\n${body}</graph></graphml>`;

  test.each<[string, Options, string]>([
    ["graphml", {}, "bog & fen>Åsen:2 Åsen>bog & fen:0.5"],
    ["gexf", {}, "bog & fen-Åsen:0.5"],
    ["gexf", { directed: true, columns: { weight: "larvae" } }, "Åsen>bog & fen:12"],
  ])("%s with %j keeps names, coordinates and a lone node", async (format, options, links) => {
    const network = await readNetwork(fixture(`graphs/placed.${format}`), options);
    expect(network.patches).toEqual(["Åsen", "bog & fen", "islet"]);
    expect([[...network.x!], [...network.y!]]).toEqual([
      [0, 2, -4],
      [1.5, 3, 5],
    ]);
    expect(linksOf(network)).toBe(links);
  });

  test("an undirected link among directed ones leads both ways", async () => {
    const text = graphml(
      '<edge source="a" target="b"/><edge source="b" target="c" directed="true"/>',
    );
    expect(linksOf(await read(text))).toBe("a>b b>a b>c");
  });

  test.each([
    [graphml('<edge source="a" target="d"/>'), /line 4: a link ends at "d"/],
    [graphml('<node id="a"/>'), /line 4: two nodes/],
    [graphml("<hyperedge/>"), /hyperedge/],
    [graphml("").slice(0, -12), /damaged or cut off/],
    ['<?xml version="1.0"?><kml/>', /KML/],
  ])("refuses %j", async (text, message) => {
    await expect(read(text)).rejects.toMatchObject(refusal(message));
  });
});
