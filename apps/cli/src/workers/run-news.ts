import { parentPort } from "node:worker_threads";
import type { RunStage } from "@coexist/core/internal";

const NEWS_EVERY_MS = 200;

/** How far one run is. `share` counts only its own course, and not its analyses. */
export interface RunNews {
  run: number;
  words: string;
  share: number;
  /** Sent once, if it takes up the state of an earlier attempt. */
  resumed?: boolean;
}

const stageWords = { analyses: "analysing", run: "running", rows: "writing its rows" };
const figure = (value: number): string =>
  value.toLocaleString("en-US", { maximumFractionDigits: value < 10 ? 2 : 0 });
const counting = (unit: string, done: number, total?: number): string =>
  `${unit} ${figure(done)}${total ? ` of ${figure(total)}` : ""}`;

/** Tells the main thread what this worker's run is doing, if that is `wanted`. */
export class Reporter {
  run = 0;
  private stage: RunStage = "run";
  private share = 0;
  private heading = "";
  private next = 0;

  constructor(private readonly wanted: boolean) {}

  say(words: string, resumed?: boolean): void {
    if (!this.wanted && !resumed) return;
    this.next = performance.now() + NEWS_EVERY_MS;
    const news: RunNews = { run: this.run, words, share: this.share, resumed };
    parentPort?.postMessage({ news });
  }

  enter(stage: RunStage): void {
    this.stage = stage;
    this.share = Number(stage === "rows");
    this.say((this.heading = stageWords[stage]));
  }

  /** Says which item of an analysis is under way. */
  item(unit: string, done: number, total: number): void {
    if (!this.wanted) return;
    this.heading = `${stageWords[this.stage]} ${counting(unit, Math.min(done + 1, total), total)}`;
    if (done === 0 || performance.now() >= this.next) this.say(this.heading);
  }

  progress(unit: string, done: number, total?: number): void {
    if (!this.wanted || performance.now() < this.next) return;
    if (this.stage === "run" && total) this.share = done / total;
    const count = counting(unit, done, total);
    this.say(this.stage === "run" ? count : `${this.heading}, ${count}`);
  }
}
