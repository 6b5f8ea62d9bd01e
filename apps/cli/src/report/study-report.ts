import { join } from "node:path";
import { studyCharts, type StudyView } from "@coexist/charts";
import type { RunPortrait } from "@coexist/core";
import { formatEstimate, type Row } from "@coexist/core/figures";
import { answerInWords, type Overview, scenarioToYaml } from "@coexist/studies";
import type { Manifest } from "../folder/manifest.js";
import { writeOwnedFiles } from "../folder/owned-files.js";
import type { Experiment } from "../input/experiment.js";
import { hasReportMaps } from "../machine/footprint.js";
import type { RunOptions } from "../options.js";
import { interruptibly } from "../terminal/interruption.js";
import { counted } from "../terminal/messages.js";
import { inPhase, startPhase } from "../terminal/progress.js";
import { portrayFirstRun } from "../workers/pool.js";
import { readDrawnRows } from "./drawn-rows.js";
import { figure, type Html, markup, page, table, unbroken } from "./html.js";
import { chartFiles } from "./render-chart.js";
import { writeReportMaps } from "./report-maps.js";
import { loadPortrait, savePortrait } from "./saved-portrait.js";

const MOST_TABLE_ROWS = 40;
const MOST_SCENARIO_CHARACTERS = 20_000;

function rowsTable(name: string, rows: readonly Row[] = []): Html | false {
  if (rows.length === 0) return false;
  const cell = (value: Row[string]): string =>
    typeof value !== "number" || Number.isInteger(value)
      ? String(value)
      : Number.isNaN(value)
        ? "NA"
        : formatEstimate(value, 4);
  const shown = rows.slice(0, MOST_TABLE_ROWS).map((row) => Object.values(row).map(cell));
  return markup`<h3>${name}.csv${rows.length > shown.length && `, first ${shown.length} rows`}</h3>${table(Object.keys(rows[0]), shown)}`;
}

function provenance({ scenario, inputs, model }: Experiment, { packages, files }: Manifest): Html {
  const yaml = scenarioToYaml(scenario);
  const readings = inputs.readings.map(({ file, description }) => [file, description]);
  return markup`<p>All rows are in ${files.filter((name) => /^[^/]+\.csv$/.test(name)).join(", ")}, beside this page.</p>
<h2>Parameters</h2>
<pre tabindex="0">${yaml.slice(0, MOST_SCENARIO_CHARACTERS)}${yaml.length > MOST_SCENARIO_CHARACTERS && "\n... (the rest is in manifest.json)"}</pre>
${readings.length > 0 && table(["File", "How it was read"], readings)}
<p>To get the same tables again: <code>coexist run manifest.json</code></p>
<h2>What to cite</h2>
<p>${model.citation}</p>
<p>Coexist: ${Object.entries(packages)
    .map((entry) => entry.join(" "))
    .join(", ")}.</p>`;
}

/** Writes the figures, the maps of run 1 and report.html into a complete folder. */
export async function writeStudyReport(
  experiment: Experiment,
  folder: string,
  manifest: Manifest,
  options: RunOptions,
  known?: RunPortrait,
): Promise<void> {
  const { study, model } = experiment;
  const overview = manifest.overview as Overview;
  const saved = known ? undefined : loadPortrait(folder);
  const portrait =
    known ??
    saved ??
    (await inPhase("Repeating run 1 to draw it", options, (show) =>
      portrayFirstRun(experiment, options.workers, ({ words, share }) =>
        show(`Repeating run 1 to draw it: ${words}`, share),
      ),
    ));
  const phase = startPhase("Reading the tables for the figures", options);
  const tables: StudyView["tables"] = {};
  let thinned = false;
  const ofAnalyses = study.analyses.map((analysis) => Object.keys(analysis.tables));
  for (const name of ["failures", "summary", ...ofAnalyses.flat()]) {
    const drawn = manifest.files.includes(`${name}.csv`)
      ? await readDrawnRows(join(folder, `${name}.csv`), study, overview.species.length)
      : undefined;
    tables[name] = drawn?.rows;
    thinned ||= drawn?.thinned ?? false;
  }

  const figures: Html[] = [];
  const { axes, sampled } = study.sweep;
  const view: StudyView = {
    labels: model.labels,
    axes,
    sampled,
    tables,
    portrait,
    report: experiment.scenario.report,
  };
  const numbers = portrait?.patchState?.abundance.reduce((sum, { length }) => sum + length, 0) ?? 0;
  const charts = interruptibly(() => studyCharts(view, study.analyses), numbers);
  for (const [done, chart] of charts.entries()) {
    phase.show(`Drawing figure ${done + 1} of ${charts.length}`, done / charts.length);
    const files = await chartFiles(chart.name, chart);
    writeOwnedFiles(folder, files);
    figures.push(
      figure(
        files[`figures/${chart.name}.png`] as Buffer,
        chart.title,
        `${chart.caption} (figures/${chart.name}.svg)`,
      ),
    );
  }
  phase.stop();
  if (portrait && !saved && options.maps !== false && hasReportMaps(experiment))
    await writeReportMaps(experiment, folder, portrait, options);
  // Only now: it is too coarse for maps, so an interruption must not leave it without them.
  if (portrait && !saved) await savePortrait(folder, portrait);

  const paragraphs = (lines: readonly string[]): Html[] =>
    lines.map((line) => markup`<p>${unbroken(line)}</p>`);
  const body = markup`<p class="aside">${model.id}, ${counted(study.runs, "run")}, seed ${manifest.seed}</p>
<div class="answer">${paragraphs(answerInWords(study, overview))}</div>
${manifest.warnings.length > 0 && markup`<div class="warnings">${paragraphs(manifest.warnings)}</div>`}
${figures}
${thinned && markup`<p class="aside">The figures show an even selection of this experiment's points and replicates.</p>`}
<h2>Tables</h2>
${["failures", "summary", ...ofAnalyses.map(([first]) => first)].map((name) => rowsTable(name, tables[name]))}
${provenance(experiment, manifest)}`;
  writeOwnedFiles(folder, { "report.html": page(model.title, body) });
}
