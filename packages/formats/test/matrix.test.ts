import type { MatrixFile } from "@coexist/core";
import { expect, test } from "vitest";
import { readMatrix } from "../src/index.js";
import { bytesOf, refusal } from "./samples.js";

const read = (text: string, options: Partial<MatrixFile> = {}) =>
  readMatrix(bytesOf(text), { file: "alpha", ...options });
const rows = [
  [0.1, 0.2],
  [0.3, 0.4],
];

test.each<[string, Partial<MatrixFile>?]>([
  ["\tA\tB\rA\t0.1\t0.2\rB\t0.3\t0.4"],
  ["Competition coefficients\n,B,A\nA,0.2,0.1\nB,0.4,0.3\n"],
  ["Competition coefficients\nA B\nA 0.1 0.2\nB 0.3 0.4\n"],
  ["Effect of column on row,,\nspecies,A,B\nA,0.1,0.2\nB,0.3,0.4\n"],
  ["focal,a ,b,\nA,0.1,0.2,\n\nB,0.3,0.4,\n,,,\n"],
  ["A,B\n0.1,0.2\n0.3,0.4\n"],
  ["A,0.1,0.2\nB,0.3,0.4\n"],
  [",V1,V2\nA,0.1,0.2\nB,0.3,0.4\n"],
  [",A,B\n0,0.1,0.2\n1,0.3,0.4\n"],
  ["A,B\n0.1,0.3\n0.2,0.4\n", { transpose: true }],
  ["A,A,0.1\nA,B,0.2\nB,A,0.3\nB,B,0.4\n"],
  ["Column,Row,Value\nA,A,0.1\nB,A,0.2\nA,B,0.3\nB,B,0.4\n"],
  [
    "t,i,j,a\n1.0,A,A,0.1\n1,A,B,0.2\n1,B,A,0.3\n1,B,B,0.4\n2,A,A,9\n",
    { columns: { row: "i", column: 3, value: "A" }, where: { t: 1 } },
  ],
])("names from %j", async (text, options) => {
  expect(await read(text, options)).toEqual({ names: ["A", "B"], rows });
});

test.each([
  "0.1 0.2\n0.3 0.4",
  '"","V1","V2"\n"1",0.1,0.2\n"2",0.3,0.4\n',
  '"V1","V2"\n0.1,0.2\n0.3,0.4\n',
  ",0,1\n0,0.1,0.2\n1,0.3,0.4\n",
  "0,1\n0.1,0.2\n0.3,0.4\n",
  "0,0.1,0.2\n1,0.3,0.4\n",
])("no names from %j", async (text) => {
  expect(await read(text)).toEqual({ rows });
});

test.each([
  [
    ",0.3\n0.7,\n",
    {
      rows: [
        [NaN, 0.3],
        [0.7, NaN],
      ],
    },
  ],
  [
    ",A,B\nA,-,3\nB,1,-\n",
    {
      names: ["A", "B"],
      rows: [
        [NaN, 3],
        [1, NaN],
      ],
    },
  ],
  [
    ",A,B\nA,,3\nB,,\n",
    {
      names: ["A", "B"],
      rows: [
        [NaN, 3],
        [NaN, NaN],
      ],
    },
  ],
  [
    "A,,\nB,2,\n",
    {
      names: ["A", "B"],
      rows: [
        [NaN, NaN],
        [2, NaN],
      ],
    },
  ],
  [",12,7\n7,0.2,0.1\n12,0.4,0.3\n", { names: ["7", "12"], rows }],
  [",__proto__,=1+1\n__proto__,0.1,0.2\n=1+1,0.3,0.4\n", { names: ["__proto__", "=1+1"], rows }],
  [
    "row,column,value\nA,B,2\n",
    {
      names: ["A", "B"],
      rows: [
        [NaN, 2],
        [NaN, NaN],
      ],
    },
  ],
  [",A\nA,0.5\n", { names: ["A"], rows: [[0.5]] }],
  ["0.5\n", { rows: [[0.5]] }],
])("%j", async (text, matrix) => {
  expect(await read(text)).toEqual(matrix);
});

test.each([
  ["0.1,0.2,0.3\n0.4,0.5,0.6\n", /2 rows and 3 columns.*must be square/],
  ["1,2\n3,4\n5,6\n", /3 rows and 2 columns/],
  ["1,2,3\n2,5,6\n", /2 rows and 3 columns/],
  ["1,0.2,0.3\n0.4,0.5,0.6\n0.1,1\n", /line 3: has 2 values/],
  [",Poa,Bromus\nPoa,1,2\nBromsu,3,4\n", /line 3: .*"Bromsu" \(nearest: "Bromus"\)/],
  [",A,A\nA,1,2\nB,3,4\n", /line 1: two columns are named "A"/],
  [",A,B\nA,1,2\nA,3,4\n", /line 3: two rows are named "A"/],
  [",A,B\nA,1,2\nB,3,four\n", /line 3: "four" in column 3/],
  [",A,B\nA,0,1,0,2\nB,0,3,0,4\n", /line 2: has 4 values/],
  [",5,3\n5,,2\n3,2,\n", /may be names, or values/],
  ["row,column,value\nA,B,1\nB,A,2\nA,B,3\n", /line 4: the pair "A", "B" is also on line 2/],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject(refusal(message));
});
