import type { Slot } from "./slots.js";
import type { Weather } from "./weather.js";
import type { Calendar } from "./years.js";

/** One kind of year, set up once. Where values are drawn, `renew` takes them from the slots. */
export interface Kind<Year> {
  year: Year;
  slots: Slot[];
  renew(): Year;
}

/** Years that are all set up beforehand. */
class ListedCalendar<Year> implements Calendar<Year> {
  constructor(
    private readonly weather: Weather,
    private readonly years: readonly Year[],
  ) {}

  next(): Year {
    return this.years[this.weather.kinds[this.weather.advance()]];
  }
}

/** Years that take their drawn values as they come. */
class DrawnCalendar<Year> implements Calendar<Year> {
  constructor(
    private readonly weather: Weather,
    private readonly kinds: readonly Kind<Year>[],
  ) {}

  next(): Year {
    const { weather } = this;
    const year = weather.advance();
    const kind = this.kinds[weather.kinds[year]];
    for (let k = 0; k < kind.slots.length; k++) {
      const { owner, key, drawn } = kind.slots[k];
      owner[key] = weather.values[drawn][year];
    }
    return kind.renew();
  }
}

/** Gives each year of the weather as the model holds it. */
export function calendarOf<Year>(weather: Weather, kinds: readonly Kind<Year>[]): Calendar<Year> {
  return weather.values.length > 0
    ? new DrawnCalendar(weather, kinds)
    : new ListedCalendar(
        weather,
        kinds.map(({ year }) => year),
      );
}
