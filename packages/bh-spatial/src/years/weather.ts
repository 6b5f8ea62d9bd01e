import type { Random, RunContext } from "@coexist/core";
import { drawNormalScores, fromNormalScores } from "@coexist/core/internal";
import type { Schedule } from "./schedule.js";

/** Years are drawn this many at a time, in loops that are much faster than one by one. */
const BLOCK = 64;
const uniforms = new Float64Array(BLOCK);

/**
 * The weather of one replicate. Each random thing has its own stream and is drawn every year, used
 * or not, so that the points of a sweep meet the same years.
 */
export class Weather {
  /** For each year of the block: its kind, and each distribution's normal score and value. */
  readonly kinds: Int32Array = new Int32Array(BLOCK);
  readonly scores: Float64Array[];
  readonly values: Float64Array[];
  private at: number = BLOCK;
  private place: number = -1;
  private readonly repeats: Uint8Array = new Uint8Array(BLOCK);
  private readonly picks?: Random;
  private readonly spells?: Random;
  private readonly streams: Random[];
  private readonly quantiles: ReturnType<typeof fromNormalScores>[];

  constructor(
    private readonly schedule: Schedule,
    random: RunContext["random"],
  ) {
    const { drawn, shuffled, autocorrelation } = schedule;
    if (shuffled) this.picks = random("years/kinds");
    if (autocorrelation > 0) this.spells = random("years/spells");
    this.streams = drawn.map(({ path }) => random(`years/vary/${path}`));
    this.quantiles = drawn.map(({ distribution }) => fromNormalScores(distribution));
    this.scores = drawn.map(() => new Float64Array(BLOCK));
    this.values = drawn.map(() => new Float64Array(BLOCK));
  }

  /** Moves on a year, and returns its place in the block. */
  advance(): number {
    if (this.at === BLOCK) {
      this.drawKinds();
      if (this.streams.length > 0) this.drawValues();
      this.at = 0;
    }
    return this.at++;
  }

  private drawKinds(): void {
    const { spells, picks, repeats, kinds } = this;
    const { sequence, autocorrelation } = this.schedule;
    const { length } = sequence;
    let { place } = this;
    spells?.fillUniform(uniforms);
    for (let year = 0; spells && year < BLOCK; year++) {
      repeats[year] = uniforms[year] < autocorrelation && (year > 0 || place >= 0) ? 1 : 0;
    }
    picks?.fillUniform(uniforms);
    for (let year = 0; year < BLOCK; year++) {
      if (picks) {
        const pick = (uniforms[year] * length) | 0;
        if (repeats[year] === 0) place = pick;
      } else if (++place === length) place = 0;
      kinds[year] = sequence[place];
    }
    this.place = place;
  }

  private drawValues(): void {
    const { streams, scores, repeats } = this;
    const before = scores.map((own) => own[BLOCK - 1]);
    streams.forEach((stream, k) => drawNormalScores(stream, scores[k]));
    if (this.schedule.correlation !== 0) correlate(scores, this.schedule.correlation);
    scores.forEach((own, k) => {
      for (let year = 0; this.spells && year < BLOCK; year++) {
        if (repeats[year]) own[year] = year > 0 ? own[year - 1] : before[k];
      }
      this.quantiles[k](own, this.values[k]);
    });
  }
}

/** Gives independent standard scores one correlation, by mixing each with the sum of all. */
function correlate(scores: Float64Array[], correlation: number): void {
  const own = Math.sqrt(1 - correlation);
  const shared = (Math.sqrt(1 + (scores.length - 1) * correlation) - own) / scores.length;
  for (let year = 0; year < BLOCK; year++) {
    let sum = 0;
    for (const one of scores) sum += one[year];
    for (const one of scores) one[year] = own * one[year] + shared * sum;
  }
}
