import { expect, test } from "vitest";
import { readMatrix, readNetwork, readTable } from "../src/index.js";
import { bytesOf, linksOf, speciesFields } from "./samples.js";

const network = async (text: string, options = {}) =>
  linksOf(await readNetwork(bytesOf(text), options));
const matrix = async (text: string, options = {}) =>
  (await readMatrix(bytesOf(text), options)).rows.join(" ");
const table = async (text: string, options = {}) => {
  const read = await readTable(bytesOf(text), { ...options, fields: speciesFields });
  return `${read.text.name} ${read.numbers.fecundity}`;
};
const readers = { network, matrix, table };
const ends = { columns: { source: 1, target: 2 } };
const oneSided = ",a,b,c\na,0,1,1\nb,0,0,0\nc,0,0,0\n";
const mixed = "Source,Target,Type\na,b,Directed\nb,c,Undirected\n";
const wholeSquare = "1 5 2\n5 7 3\n7 1 4\n";
const pairs = "site,row,column,value\nx,A,A,1\ny,A,A,2\n";

test.each([
  ["network", "pond,lake\nbog,fen\n", '"header: true"', { header: true }, "bog-fen"],
  ["network", "pond,lake\nbog,fen\n", '"header: false"', { header: false }, "bog-fen lake-pond"],
  ["network", oneSided, '"directed: true"', { directed: true }, "a>b a>c"],
  ["network", oneSided, '"directed: false"', { directed: false }, "a-b a-c"],
  ["network", mixed, '"directed"', { directed: false }, "a-b b-c"],
  ["network", mixed, '"directed"', { directed: true }, "a>b b>c c>b"],
  [
    "network",
    "from,to,weight\na,b,2\nb,a,3\n",
    '"directed: true"',
    { directed: true },
    "a>b:2 b>a:3",
  ],
  ["network", wholeSquare, '"layout: edges"', { layout: "edges" }, "1-5:2 1-7:4 5-7:3"],
  ["network", "0 5\n2 0\n", '"layout: adjacency"', { layout: "adjacency" }, "1>2:5 2>1:2"],
  ["network", "a b road\nb c road\n", "{ source: 1, target: 2 }", ends, "a-b b-c"],
  [
    "network",
    "p,q,r,s,t\na,b,x,y,z\nb,c,x,y,z\n",
    "{ source, target }",
    { columns: { source: "p", target: "q" } },
    "a-b b-c",
  ],
  ["network", 'from,to,weight\n1,2,"1,250"\n', 'decimal: "."', { decimal: "." }, "1-2:1250"],
  ["network", 'from,to,weight\n1,2,"1,250"\n', 'decimal: ","', { decimal: "," }, "1-2:1.25"],
  ["network", "from,to,year\na,b,2020\na,b,2021\n", '"where"', { where: { year: 2021 } }, "a-b"],
  [
    "matrix",
    "i,j,v\n1,1,5\n1,2,6\n2,1,7\n2,2,8\n",
    "{ row, column, value }",
    { columns: { row: "i", column: "j", value: "v" } },
    "5,6 7,8",
  ],
  ["matrix", pairs, '"where"', { where: { site: "y" } }, "2"],
  ["matrix", ",4,7\n4,,2\n7,3,\n", '"header: true"', { header: true }, "NaN,2 3,NaN"],
  ["matrix", ",4,7\n4,,2\n7,3,\n", '"header: false"', { header: false }, "NaN,4,7 4,NaN,2 7,3,NaN"],
  [
    "table",
    "plant,code,fecundity\noak,q,3\n",
    "{ name: NAME }",
    { columns: { name: "plant" } },
    "oak 3",
  ],
  [
    "table",
    "name,fecundity,fecundity\noak,3,4\n",
    "by its place",
    { columns: { fecundity: 3 } },
    "oak 4",
  ],
] as const)(
  "%s %j: following %s gives the right result",
  async (shape, text, advice, options, right) => {
    await expect(readers[shape](text)).rejects.toThrow(advice);
    expect(await readers[shape](text, options)).toBe(right);
  },
);
