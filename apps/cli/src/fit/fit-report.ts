import type { Scenario } from "@coexist/core";
import { formatEstimate, type Row } from "@coexist/core/figures";
import { type Fit, fitCharts, fitTables } from "@coexist/fitting";
import { fitVerdictTables, fitVerdictKey } from "@coexist/fitting/internal";
import { scenarioToYaml } from "@coexist/studies";
import type { Manifest } from "../folder/manifest.js";
import { writeOwnedFiles } from "../folder/owned-files.js";
import { figure, type Html, markup, page, table } from "../report/html.js";
import { chartFiles } from "../report/render-chart.js";
import { breathe } from "../terminal/interruption.js";
import { bestScenarios, type FitSummary } from "./fit-summary.js";
import type { PreparedFit } from "./prepare-fit.js";

const MOST_ROWS = 200;

const paragraphs = (lines: readonly string[]): Html[] =>
  lines.map((line) => markup`<p>${line}</p>`);

function cappedTable(title: string, header: readonly string[], rows: readonly string[][]): Html {
  const cut = rows.length > MOST_ROWS && `, first ${MOST_ROWS} of ${rows.length} rows`;
  return markup`<h3>${title}${cut}</h3>${table(header, rows.slice(0, MOST_ROWS))}`;
}

function fitsTable(rows: readonly Row[]): Html {
  const cell = (value: Row[string]): string =>
    Number.isNaN(value)
      ? "NA"
      : typeof value === "number"
        ? formatEstimate(value, 6)
        : String(value);
  return cappedTable(
    "fits.csv",
    Object.keys(rows[0]),
    rows.map((row) => Object.values(row).map(cell)),
  );
}

function nextSteps(summary: FitSummary): Html | false {
  const best = bestScenarios(summary);
  return (
    best.length > 0 &&
    markup`<h2>Beyond pairs</h2>
<p>A pair that coexists on its own need not do so among the others. These scenarios run each community once for every draw; scenarios/ also has those of the other curves.</p>
<ul>${best.map(
      ({ file, leftOut }) =>
        markup`<li><code>coexist run ${file}</code>${leftOut.length > 0 && ` (without ${leftOut.join(", ")}, for want of a coefficient)`}</li>`,
    )}</ul>`
  );
}

/** Writes the figures and report.html into a complete folder. */
export async function writeFitReport(
  { scenario, readings }: PreparedFit,
  fit: Fit,
  folder: string,
  { seed, warnings, packages }: Manifest,
  summary: FitSummary,
): Promise<void> {
  const figures: Html[] = [];
  for (const chart of fitCharts(fit)) {
    await breathe();
    const files = await chartFiles(chart.name, chart);
    writeOwnedFiles(folder, files);
    const png = files[`figures/${chart.name}.png`] as Buffer;
    figures.push(figure(png, chart.title, `${chart.caption} (figures/${chart.name}.svg)`));
  }
  const verdicts = fitVerdictTables(fit);
  const versions = Object.entries(packages).map((entry) => entry.join(" "));
  const body = markup`<p class="aside">${scenario.data.file}, seed ${seed}</p>
${summary.answer.map((sentences) => markup`<div class="answer">${paragraphs(sentences)}</div>`)}
${warnings.length > 0 && markup`<div class="warnings">${paragraphs(warnings)}</div>`}
${paragraphs(summary.assumptions)}
${verdicts.length > 0 && markup`<h2>What each answer hangs on</h2><p class="aside">${fitVerdictKey}</p>`}
${verdicts.map(({ title, header, rows }) => cappedTable(title, header, rows))}
<h2>Figures</h2>
${figures}
${nextSteps(summary)}
<h2>The fits</h2>
${paragraphs(summary.diagnostics)}
${fitsTable(fitTables(fit).fits)}
<p>All rows are in fits.csv, estimates.csv and outcomes.csv, beside this page.</p>
<h2>Settings</h2>
<pre tabindex="0">${scenarioToYaml(scenario as unknown as Scenario)}</pre>
${table(
  ["File", "How it was read"],
  readings.map(({ file, description }) => [file, description]),
)}
<p>To get the same tables again: <code>coexist fit manifest.json</code></p>
<h2>What to cite</h2>
<p>For niche and fitness differences with a seed bank: Godoy and Levine (2014), Ecology 95: 726–736. For R-hat and the effective sample size: Vehtari et al. (2021), Bayesian Analysis 16: 667–718.</p>
<p>Coexist: ${versions.join(", ")}.</p>`;
  writeOwnedFiles(folder, { "report.html": page("From field counts to coexistence", body) });
}
