// Runs every bench/*.bench.ts, or those named: pnpm bench lattice networks
import { readdirSync } from "node:fs";
import type { Measurement } from "./measure.js";

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(".bench.ts"))
  .map((file) => file.replace(".bench.ts", ""));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;

for (const benchmark of wanted) {
  if (!available.includes(benchmark)) throw new Error(`choose from: ${available.join(", ")}`);
  const { default: measure } = (await import(`./${benchmark}.bench.ts`)) as {
    default: () => Measurement[] | Promise<Measurement[]>;
  };
  console.log(benchmark);
  for (const { name, value, unit, atMost = Infinity, atLeast = -Infinity } of await measure()) {
    const met = value <= atMost && value >= atLeast;
    const target =
      atMost < Infinity ? `at most ${atMost}` : atLeast > -Infinity ? `at least ${atLeast}` : "";
    const verdict = target && ` (${target}: ${met ? "met" : "MISSED"})`;
    console.log(`  ${name}: ${Number(value.toPrecision(3))} ${unit}${verdict}`);
    if (!met) process.exitCode = 1;
  }
}
