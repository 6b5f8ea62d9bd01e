import { type StudyChart, studyCharts } from "@coexist/charts";
import type { Model, RunPortrait, Scenario } from "@coexist/core";
import type { Row, TableName } from "@coexist/core/figures";
import { csvLine, type Reading, readOutputTable } from "@coexist/formats";
import {
  answerInWords,
  checkStudy,
  createStudy,
  type RowSink,
  runRange,
  scenarioSource,
  scenarioToYaml,
  type Study,
  Summarizer,
  tableHeaders,
} from "@coexist/studies";
import type { DroppedFiles } from "../settings/file-slots.js";
import { openFiles } from "./open-files.js";

export interface Request {
  scenario: Scenario & { seed: number };
  dropped: DroppedFiles;
}

/** What the command line would print and write for a scenario. */
export interface Findings {
  answer: string[];
  warnings: string[];
  readings: Reading[];
  /** The scenario, then its tables. */
  downloads: File[];
  charts: StudyChart[];
}

/** A study that keeps its tables as the lines of their files. */
export class Experiment {
  portrait?: RunPortrait;
  private readonly lines: Map<TableName, string[]>;
  private readonly warnings: Set<string>;

  private constructor(
    readonly study: Study,
    private readonly readings: Reading[],
    warnings: string[],
  ) {
    const headers = Object.entries(tableHeaders(study));
    this.lines = new Map(headers.map(([name, header]) => [name, [csvLine(header)]]));
    this.warnings = new Set([...readings.flatMap((reading) => reading.warnings), ...warnings]);
  }

  /** Throws an `InputError` for bad settings or a bad file. */
  static async prepare({ scenario, dropped }: Request, model: Model): Promise<Experiment> {
    const source = scenarioSource(scenario, "Settings");
    const { files, readings } = openFiles(dropped);
    try {
      const study = await createStudy(scenario, model, files);
      return new Experiment(study, readings, await checkStudy(study));
    } catch (error) {
      throw source.locate(error);
    }
  }

  /** The rows that a table has so far. */
  rows(table: TableName): Row[] {
    return readOutputTable(this.lines.get(table)?.join("") ?? "run\n");
  }

  /** `afterRun` is told the share of the runs that is done. */
  async conduct(afterRun: (share: number) => void): Promise<Findings> {
    const { study } = this;
    const row: RowSink = (table, leading, cells) =>
      this.lines.get(table)?.push(csvLine([...leading, ...cells]));
    const summarizer = new Summarizer(study, row);
    let done = 0;
    await runRange(study, 1, study.runs, {
      row,
      tally: (tally) => summarizer.add(tally),
      warn: (message) => this.warnings.add(message),
      portrait: (portrait) => (this.portrait = portrait),
      shouldPause: () => (afterRun(++done / study.runs), false),
    });
    const overview = summarizer.finish();
    const [failure] = this.rows("failures");
    if (overview.completed === 0) throw new Error(`The run failed: ${failure.message}`);
    if (failure) this.warnings.add(`run ${failure.run} failed: ${failure.message}`);
    return {
      answer: answerInWords(study, overview),
      warnings: [...this.warnings],
      readings: this.readings,
      downloads: this.downloads(),
      charts: this.charts([
        "summary",
        ...study.analyses.flatMap(({ tables }) => Object.keys(tables)),
      ]),
    };
  }

  charts(drawn: TableName[]): StudyChart[] {
    const { model, sweep, scenario, analyses } = this.study;
    const tables = Object.fromEntries(drawn.map((name) => [name, this.rows(name)]));
    const { axes, sampled } = sweep;
    const view = { labels: model.labels, axes, sampled, tables, report: scenario.report };
    return studyCharts({ ...view, portrait: this.portrait }, analyses);
  }

  private downloads(): File[] {
    const yaml = scenarioToYaml(this.study.scenario, "Run it with: coexist run scenario.yaml");
    const tables = [...this.lines]
      .filter(([, lines]) => lines.length > 1)
      .map(([name, lines]) => new File([lines.join("")], `${name}.csv`, { type: "text/csv" }));
    return [new File([yaml], "scenario.yaml", { type: "application/yaml" }), ...tables];
  }
}
