import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type CellValue, csvLine, readOutputTable } from "../packages/formats/dist/index.js";
import { bestSeconds, inScratchFolder, type Measurement, runNode } from "./measure.js";

const formats = new URL("../packages/formats/dist/index.js", import.meta.url).href;

interface ReadingCost {
  /** CPU time of the reading alone. */
  seconds: number;
  /** Peak memory of the whole process, with the file's bytes and Node itself. */
  megabytes: number;
}

/** Reads a file in a new process. A child inherits its parent's peak memory, so this one stays small. */
function costOf(reader: string, file: string, expected: string = "read"): ReadingCost {
  const program = `
    import { readFileSync } from "node:fs";
    import { ${reader} } from ${JSON.stringify(formats)};
    const bytes = readFileSync(${JSON.stringify(file)});
    const start = process.cpuUsage();
    const outcome = await ${reader}(bytes).then(() => "read", (error) => error.name);
    const { user, system } = process.cpuUsage(start);
    console.log(outcome, (user + system) / 1e6);`;
  const { stdout, megabytes } = runNode(["--input-type=module", "--eval", program]);
  const [outcome, seconds] = stdout.split(" ");
  if (outcome !== expected) throw new Error(`${reader} gave ${outcome}, not ${expected}`);
  return { seconds: Number(seconds), megabytes };
}

/** Values with four decimals, and one cell in fifty without data. */
function gridCost(file: string, side: number): ReadingCost {
  writeFileSync(file, `ncols ${side}\nnrows ${side}\nxllcorner 0\nyllcorner 0\ncellsize 1\n`);
  const row = Array.from({ length: side }, (_, at) =>
    at % 50 ? ((at * 7919) % 1e6) / 1e4 : -9999,
  );
  const line = Buffer.from(`${row.join(" ")}\n`);
  for (let count = 0; count < side; count++) appendFileSync(file, line);
  return costOf("readGrid", file);
}

/** Each patch is linked to the next and to the thousandth after it. */
function networkCost(file: string, patches: number): ReadingCost {
  writeFileSync(file, "from,to,weight\n");
  for (let first = 0; first < patches; first += 1000) {
    const lines = Array.from({ length: 1000 }, (_, at) =>
      [1, 1000].map((step) => `p${first + at},p${(first + at + step) % patches},0.25\n`),
    );
    appendFileSync(file, lines.flat().join(""));
  }
  return costOf("readNetwork", file);
}

function readingFiles(file: string): Measurement[] {
  writeFileSync(file, "ncols 5000\nnrows 5000\n1 2 3\n");
  const lie = costOf("readGrid", file, "InputError");
  const [small, large] = [2000, 4000].map((side) => gridCost(file, side));
  const gridMegabytes = (4000 * 4000 * 8) / 2 ** 20;
  const network = networkCost(file, 1_000_000);
  return [
    { name: "4000 × 4000 ESRI grid", value: large.seconds, unit: "s" },
    {
      name: "time for each cell, over that at 2000 × 2000",
      value: large.seconds / 4 / small.seconds,
      unit: "×",
      atMost: 1.5,
    },
    {
      name: "peak memory, over the grid's own",
      value: large.megabytes / gridMegabytes,
      unit: "×",
      atMost: 4,
    },
    { name: "refusing a header that lies", value: lie.seconds, unit: "s", atMost: 0.2 },
    { name: "peak memory while refusing it", value: lie.megabytes, unit: "MB", atMost: 150 },
    { name: "edge list of a million patches", value: network.seconds, unit: "s" },
    { name: "peak memory while reading it", value: network.megabytes, unit: "MB", atMost: 1000 },
  ];
}

function resultTables(): Measurement[] {
  const header = csvLine(["run", "replicate", "species", "abundance", "persists"]);
  const cells = (run: number): CellValue[] => [run, run % 50, "Poa", Math.sqrt(run), true];
  const write = (): string =>
    header + Array.from({ length: 500_000 }, (_, run) => csvLine(cells(run))).join("");
  const table = write();
  return [
    { name: "writing 500,000 result rows", value: bestSeconds(write), unit: "s" },
    { name: "reading them back", value: bestSeconds(() => readOutputTable(table)), unit: "s" },
  ];
}

export default function measure(): Measurement[] {
  return [...inScratchFolder((folder) => readingFiles(join(folder, "input"))), ...resultTables()];
}
