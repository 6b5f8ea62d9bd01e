import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomStream, sampleGamma, samplePoisson } from "../packages/core/dist/index.js";
import { commandLine, type Cost, inScratchFolder, type Measurement, runNode } from "./measure.js";

/** Plants of each of the 17 species of Lanuza et al. (2018), whose survey this one imitates. */
const SURVEY = [287, 10, 160, 5, 288, 273, 76, 229, 108, 169, 90, 16, 98, 290, 100, 87, 44];

/** A wide table in which hardly two plants have the same neighbours. Rare species are rare there too. */
function survey(sizes: readonly number[], crowd: number): string {
  const random = randomStream(1);
  const all = sizes.reduce((sum, size) => sum + size);
  const names = sizes.map((_, i) => `s${i + 1}`);
  const rows = sizes.flatMap((size, i) => {
    const effects = sizes.map(() => 0.05 * sampleGamma(random, 0.7));
    return Array.from({ length: size }, () => {
      const counts = sizes.map((other) =>
        samplePoisson(random, (crowd * (other / all) * sampleGamma(random, 0.2)) / 0.2),
      );
      const mean = 100 / counts.reduce((sum, count, j) => sum + effects[j] * count, 1);
      return [names[i], samplePoisson(random, (mean * sampleGamma(random, 1.5)) / 1.5), ...counts];
    });
  });
  return [["focal", "seeds", ...names], ...rows].join("\n");
}

function fit(table: string, settings: object, ...options: string[]): Cost & { effective: number } {
  return inScratchFolder((folder) => {
    const [data, file, out] = ["plants.csv", "fit.json", "out"].map((name) => join(folder, name));
    writeFileSync(data, table);
    writeFileSync(file, JSON.stringify({ seed: 1, data: { file: data }, ...settings }));
    const cost = runNode([commandLine, "fit", file, "--out", out, "--quiet", ...options]);
    const [header, ...rows] = readFileSync(join(out, "estimates.csv"), "utf8").trim().split("\n");
    const column = header.split(",").indexOf("ess");
    const sizes = rows.map((row) => Number(row.split(",")[column])).filter(Number.isFinite);
    return { ...cost, effective: Math.min(...sizes) };
  });
}

export default function measure(): Measurement[] {
  const one = ["--workers", "1", "--no-report"];
  const meadow = readFileSync(new URL("../examples/meadow/plots.csv", import.meta.url), "utf8");
  const example = fit(meadow, { by: "rain", curve: "beverton-holt" }, ...one);
  const [small, large] = [2500, 25_000].map((size) =>
    fit(survey([size, size, size, size], 200), { curve: "beverton-holt", draws: 400 }, ...one),
  );
  const many = fit(survey(SURVEY, 20), {}, "--workers", "2");
  return [
    { name: "the example under one curve, on one worker", value: example.seconds, unit: "s" },
    { name: "its lowest effective sample size", value: example.effective, unit: "", atLeast: 2400 },
    { name: "100,000 plants, one curve and 400 draws", value: large.seconds, unit: "s" },
    {
      name: "that time against 10,000 plants",
      value: large.seconds / small.seconds,
      unit: "×",
      atMost: 12,
    },
    {
      name: "17 species and 2,330 plants, all defaults, on two workers",
      value: many.seconds,
      unit: "s",
      atMost: 120,
    },
  ];
}
