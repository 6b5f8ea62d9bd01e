import type { Random, RunContext } from "@coexist/core";
import { fromNormalScore, sampleNormal } from "@coexist/core/internal";
import type { Schedule } from "./schedule.js";
import type { Slot } from "./slots.js";
import type { Calendar } from "./years.js";

/** One kind of year, set up once. Where values are drawn, `renew` takes them from the slots. */
export interface Kind<Year> {
  year: Year;
  slots: Slot[];
  renew(): Year;
}

/**
 * The weather of one replicate. Each random thing has its own stream and is drawn every year, used
 * or not, so that the points of a sweep meet the same years.
 */
export class Weather {
  kind: number = 0;
  /** Each distribution's normal score this year, and its value there. */
  readonly scores: Float64Array;
  readonly values: Float64Array;
  private place: number = -1;
  private readonly fresh: Float64Array;
  private readonly picks?: Random;
  private readonly spells?: Random;
  private readonly streams: Random[];
  private readonly quantiles: ((score: number) => number)[];
  /** Equally correlated scores are `own`·(a score) + `shared`·(the sum of all). */
  private readonly own: number;
  private readonly shared: number;

  constructor(
    private readonly schedule: Schedule,
    random: RunContext["random"],
  ) {
    const { drawn, shuffled, autocorrelation, correlation } = schedule;
    if (shuffled) this.picks = random("years/kinds");
    if (autocorrelation > 0) this.spells = random("years/spells");
    this.streams = drawn.map(({ path }) => random(`years/vary/${path}`));
    this.quantiles = drawn.map(({ distribution }) => fromNormalScore(distribution));
    [this.scores, this.values, this.fresh] = [0, 1, 2].map(() => new Float64Array(drawn.length));
    this.own = Math.sqrt(1 - correlation);
    this.shared = (Math.sqrt(1 + (drawn.length - 1) * correlation) - this.own) / drawn.length;
  }

  advance(): void {
    const { sequence, autocorrelation } = this.schedule;
    const repeats =
      this.spells !== undefined && this.spells.uniform() < autocorrelation && this.place >= 0;
    if (this.picks) {
      const pick = this.picks.below(sequence.length);
      if (!repeats) this.place = pick;
    } else if (++this.place === sequence.length) this.place = 0;
    this.kind = sequence[this.place];
    if (this.streams.length > 0) this.draw(repeats);
  }

  private draw(repeats: boolean): void {
    const { streams, fresh, scores, values } = this;
    let sum = 0;
    for (let k = 0; k < streams.length; k++) sum += fresh[k] = sampleNormal(streams[k]);
    if (repeats) return;
    for (let k = 0; k < streams.length; k++) {
      scores[k] = this.own * fresh[k] + this.shared * sum;
      values[k] = this.quantiles[k](scores[k]);
    }
  }
}

/** Gives each year of the weather as the model holds it. */
export class WeatherCalendar<Year> implements Calendar<Year> {
  constructor(
    private readonly weather: Weather,
    private readonly kinds: readonly Kind<Year>[],
  ) {}

  next(): Year {
    const { weather } = this;
    weather.advance();
    const kind = this.kinds[weather.kind];
    const { slots } = kind;
    if (slots.length === 0) return kind.year;
    for (let k = 0; k < slots.length; k++)
      slots[k].owner[slots[k].key] = weather.values[slots[k].drawn];
    return kind.renew();
  }
}
