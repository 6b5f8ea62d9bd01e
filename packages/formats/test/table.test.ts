import type { Field, TableFile } from "@coexist/core";
import { expect, test } from "vitest";
import { readTable } from "../src/index.js";
import { bytesOf, refusal, speciesFields } from "./samples.js";

type Options = Partial<TableFile> & { fields?: Record<string, Field> };
const read = (text: string, options: Options = {}) =>
  readTable(bytesOf(text), { file: "plants", fields: speciesFields, ...options });
const fields: Record<string, Field> = { value: { type: "number", required: true } };

test.each<[string, Options?]>([
  [" Species ,FECUNDITY \nPoa annua ,1250.5\nB, 2\n"],
  ["fecundity;name;\n1.250,5;Poa annua;\n;;\n2;B;\n"],
  ["name;fecundity\nPoa\u00a0annua;1\u00a0250,5\nB;2\n"],
  ['name,fecundity\nPoa annua,"1,250.5"\nB,2\n'],
  ["Exported:,2024-01-31\nSite:,Åland\n\nname,fecundity\nPoa annua,1250.5\nB,2\n"],
  ["Traits of plants; spring, 2024\nname\tfecundity\nPoa annua\t1250.5\nB\t2\n"],
  [",,\n,name,fecundity\n,Poa annua,1250.5\n,B,2\n"],
  ['name,note,fecundity\nPoa annua,"wet,\nshady",1250.5\nB,5" tall,2\n'],
  ["```csv\nname,fecundity\nPoa annua,1250.5\nB,2\n```\n"],
  ['"fecundity"\n"Poa annua" 1250.5\n"B" 2\n'],
  ["fecundity\nPoa annua\t1250.5\nB\t2\n"],
  ["Poa annua,1250.5\nB,2\n", { columns: { name: 1, fecundity: 2 } }],
  [
    "plant,seeds,plot\nPoa annua,1250.5,a\nC,3,b\nB,2,c\n",
    { columns: { name: "plant", fecundity: "seeds" }, where: { Plot: ["a", "c"] } },
  ],
  ["name,fecundity,wet\nPoa annua,1250.5,TRUE\nC,?,FALSE\nB,2,T\n", { where: { wet: true } }],
])("%j", async (text, options) => {
  const { text: names, numbers } = await read(text, options);
  expect({ ...names, ...numbers }).toEqual({ name: ["Poa annua", "B"], fecundity: [1250.5, 2] });
});

test("lines count blank ones and those inside a cell", async () => {
  expect((await read('name,note\n\nA,"x\ny"\nB,z\n')).lines).toEqual([3, 5]);
});

test("odd names stay as they are", async () => {
  const { text } = await read(
    'name\n=1+1\n<script>\n"a,""b"""\n__proto__\nPoa × jemtlandica\n007\n',
  );
  expect(text.name).toEqual(["=1+1", "<script>", 'a,"b"', "__proto__", "Poa × jemtlandica", "007"]);
});

test.each([
  ["name\nPoa annua\nPoa alpina\n", ["Poa annua", "Poa alpina"]],
  ["name\nSpecies 1\nSpecies 2\n", ["Species 1", "Species 2"]],
])("%j is one column", async (text, names) => {
  expect((await read(text)).text.name).toEqual(names);
});

test.each<[string, Options?]>([
  ["0.5\n1.25\n"],
  ["sensitivity\n0,5\n1,25\n"],
  ['"","x"\n"1",0.5\n"2",1.25\n'],
  ['"x"\n"1" 0.5\n"2" 1.25\n'],
  [",0\n0,0.5\n1,1.25\n"],
  ["share\n50%\n125 %\n"],
  ["0,5\n1,25\n", { decimal: "," }],
])("the one column of %j serves the one role", async (text, options) => {
  expect((await read(text, { fields, ...options })).numbers.value).toEqual([0.5, 1.25]);
});

test.each<[string, RegExp, Options?]>([
  ["plant,fecundity\nA,1\n", /^plants, line 1: has no column for "name".*"plant"/],
  ["name,seeds\nA,1\n", /did you mean "seeds"/, { columns: { fecundity: "seds" } }],
  ["name,fecundity,fecundity\nA,1,2\n", /columns 2 and 3 are both named/],
  ["name,fecundity\nA,1,5\nB,2,5\n", /line 2: has one cell more.*decimal/],
  ["name,fecundity\nA,1\nB,2,5\n", /line 3: has 3 cells/],
  ["name fecundity\nPoa annua 1\nBromus mollis 2\n", /line 2: .*space/],
  ["name,fecundity\nA,1\nB,2\nTotal,3\n", /line 4: looks like a row of totals/],
  ["name,fecundity\nA,1\nSource: field notes\n", /line 3: has 1 cell/],
  ["name,fecundity,seedSurvival\nA,1,0.5\nB,2", /line 3: .*cut off/],
  ["name,fecundity\nA,01-May\n", /line 2: .*date/],
  ["name,fecundity\nA,Inf\n", /line 2: "Inf" in column "fecundity"/],
  ['name,fecundity\nA,1\n"B,2\n', /line 3: a quoted cell/],
  ['name,fecundity\nA,"1,250"\n', /may be 1.250 or 1250/],
  [
    "name,plot\nA,wet\nB,dry\n",
    /no row where plot is "Wet".*"wet", "dry"/,
    { where: { plot: "Wet" } },
  ],
  ["0,5\n1,25\n", /no column for "value"/, { fields }],
])("refuses %j", async (text, message, options) => {
  await expect(read(text, options)).rejects.toMatchObject(refusal(message));
});

test("says which columns it does not use", async () => {
  let description = "";
  await readTable(bytesOf("name,fecundity,seed_surv\nA,1,0.5\n"), {
    fields: speciesFields,
    onRead: (it) => (description = it.description),
  });
  expect(description).toContain('not used: "seed_surv"');
});

test.each([
  ["name,fecundty\nA,1\n", /column "fecundty" is not used; if it holds fecundity/],
  ["name\nPoa\npoa\n", /"poa" and "Poa" were read as two names/],
])("warns of %j", async (text, warning) => {
  const warnings: string[] = [];
  await readTable(bytesOf(text), {
    fields: speciesFields,
    onRead: (it) => warnings.push(...it.warnings),
  });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("an apostrophe keeps a name that would be missing or respelt, and where finds it", async () => {
  const text = "name,fecundity\n'NA,1\n'7.0,2\n7.0,3\n''NA,4\n't Zand,5\nNA,6\n";
  expect((await read(text)).text.name).toEqual(["NA", "7.0", "7", "'NA", "'t Zand", ""]);
  const chosen = await read(text, { where: { name: ["NA", "7.0"] } });
  expect(chosen.numbers.fecundity).toEqual([1, 2]);
});
