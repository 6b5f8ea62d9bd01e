/** The years that one run meets, one after another. */
export interface Calendar<Year> {
  /** The next year, which may be held in reused memory. */
  next(): Year;
}

/** How years follow each other in one replicate. `Year` is all that a model needs for one step. */
export interface Years<Year> {
  /** A year that stands for all in what cannot change: the species, and their starting numbers. */
  first: Year;
  /** After this many years all comes again. Absent if chance plays a part. */
  period?: number;
  /** Over about how many years the weather remembers itself. */
  spell: number;
  /** Each call gives the same years again. */
  start(): Calendar<Year>;
}

export function constantYears<Year>(year: Year): Years<Year> {
  return { first: year, period: 1, spell: 1, start: () => ({ next: () => year }) };
}

/** The same years, each seen through `view`. */
export function mapYears<Year, Seen>(years: Years<Year>, view: (year: Year) => Seen): Years<Seen> {
  const start = (): Calendar<Seen> => {
    const calendar = years.start();
    return { next: () => view(calendar.next()) };
  };
  return { ...years, first: view(years.first), start };
}
