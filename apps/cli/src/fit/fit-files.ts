import type { Row } from "@coexist/core/figures";
import { type Fit, fitScenarios, fitTables, type FittedScenario } from "@coexist/fitting";
import { fitHeaders, fitMedians, groupFileStems } from "@coexist/fitting/internal";
import { csvLine } from "@coexist/formats";
import { scenarioToYaml } from "@coexist/studies";
import { writeOwnedFiles } from "../folder/owned-files.js";
import { breathe } from "../terminal/interruption.js";

/** A scenario that a fit wrote. Its files are relative to the folder. */
export interface WrittenScenario extends Pick<FittedScenario, "group" | "curve" | "leftOut"> {
  file: string;
  draws: string;
}

function csvOf(rows: readonly Row[], header: readonly string[] = Object.keys(rows[0])): string {
  return csvLine(header) + rows.map((row) => csvLine(header.map((name) => row[name]))).join("");
}

/** Draws are finite numbers, which JSON writes as `csvLine` would, and several times faster. */
function drawsCsv(draws: FittedScenario["draws"]): string {
  const columns = [...draws.values()];
  const rows = Array.from(columns[0], (_, k) => columns.map((values) => values[k]));
  return `${csvLine([...draws.keys()])}${JSON.stringify(rows).slice(2, -2).replaceAll("],[", "\n")}\n`;
}

function commentOn({ group, curve, leftOut }: FittedScenario, { plan }: Fit): string {
  return [
    `The ${curve} curve, fitted to ${plan.by === undefined ? "all plants" : JSON.stringify(group)}.`,
    "Each replicate takes one posterior draw. Without draws, it runs the medians below.",
    ...(plan.errors === "lognormal" ? ["Fecundity is the mean, not the fitted median."] : []),
    ...(leftOut.length > 0
      ? [
          `Left out, for want of a coefficient: ${leftOut.map((name) => JSON.stringify(name)).join(", ")}.`,
        ]
      : []),
  ].join("\n");
}

/** Writes the three tables, and under scenarios/CURVE/ all that a model needs. */
export async function writeFitFiles(fit: Fit, folder: string): Promise<WrittenScenario[]> {
  const files: Record<string, string> = {};
  for (const [name, rows] of Object.entries(fitTables(fit)))
    files[`${name}.csv`] = csvOf(rows, fitHeaders[name as keyof typeof fitHeaders]);
  for (const curve of fit.plan.curves) {
    for (const [name, rows] of Object.entries(fitMedians(fit, curve)))
      if (rows.length > 0) files[`scenarios/${curve}/${name}.csv`] = csvOf(rows);
  }
  writeOwnedFiles(folder, files);

  const stems = groupFileStems(fit.plan.groups);
  const written: WrittenScenario[] = [];
  for (const fitted of fitScenarios(fit)) {
    await breathe();
    const { group, curve, leftOut } = fitted;
    const [place, stem] = [`scenarios/${curve}/`, stems.get(group)];
    const scenario = { ...fitted.scenario, draws: { file: `${stem}-draws.csv` } };
    const [file, draws] = [`${place}${stem}.yaml`, place + scenario.draws.file];
    writeOwnedFiles(folder, {
      [file]: scenarioToYaml(scenario, commentOn(fitted, fit)),
      [draws]: drawsCsv(fitted.draws),
    });
    written.push({ group, curve, file, draws, leftOut });
  }
  return written;
}
