import { InputError, isInputError, parseInput } from "@coexist/core";
import { inSettingOrder, needsSpeciesNames, replaces, setPath } from "@coexist/core/internal";
import type * as z from "zod";
import { atPath, type Schedule } from "./schedule.js";
import { extremesOf, tracerOf } from "./slots.js";

type Keyed = Record<string, unknown>;

/** What holds for a whole run in every model. */
const ALWAYS_FIXED = ["steps", "threshold", "species", "name", "initial", "curve"];

/** The parameters of each kind of year, with tracers in place of what is drawn. */
export class YearParams<Params> {
  readonly paths: string[];
  readonly tracers: number[];
  /** The species' names, which paths need unless the parameters list them. */
  names: string[] = [];
  private readonly order: number[];

  /** `fixed` are the model's further keys and traits that cannot change. */
  constructor(
    private readonly base: Keyed,
    private readonly schedule: Schedule,
    private readonly schema: z.ZodType<Params>,
    fixed: readonly string[],
  ) {
    this.paths = [...schedule.listed, ...schedule.drawn.map(({ path }) => path)];
    this.tracers = schedule.drawn.map(({ distribution }, k) => tracerOf(distribution, k));
    this.order = inSettingOrder(this.paths);
    const isFixed = (path: string): boolean =>
      /^years(\.|$)/.test(path) ||
      [...ALWAYS_FIXED, ...fixed].some(
        (key) =>
          path === key ||
          (key !== "species" && path.startsWith(`${key}.`)) ||
          (/^species\.(?!where\.|columns\.)/.test(path) && path.endsWith(`.${key}`)),
      );
    const stuck = this.paths.find(isFixed);
    if (stuck !== undefined)
      throw new InputError(
        "holds for the whole run, and cannot change between years; set it under params",
        atPath(stuck),
      );
  }

  /** Enough of the first year to tell who the species are. */
  forNames(): Params {
    const unnamed = this.order.filter((k) => !needsSpeciesNames(this.base, this.paths[k]));
    return this.parsed(0, this.tracers, unnamed);
  }

  of(kind: number): Params {
    return this.parsed(kind, this.tracers, this.order);
  }

  /** Refuses a path that others undo, and a distribution that can leave its parameter's range. */
  check(): void {
    const { paths, order, tracers } = this;
    order.forEach((k, place) => {
      const later = order.slice(place + 1).map((other) => paths[other]);
      if (later.length === 0 || !replaces(later, paths[k], this.base, this.names)) return;
      throw new InputError(
        "has no effect, because other paths under vary replace it; remove one",
        atPath(paths[k]),
      );
    });
    this.of(0);
    this.schedule.drawn.forEach(({ path, distribution }, k) => {
      for (const extreme of extremesOf(distribution)) {
        try {
          this.parsed(0, tracers.with(k, extreme), order);
        } catch (error) {
          if (!isInputError(error)) throw error;
          const reach =
            Math.abs(extreme) > 1e299
              ? `has no ${extreme < 0 ? "lowest" : "highest"} value`
              : `reaches ${extreme}`;
          const rule = error.detail.replace(/^is [^;]*; /, "");
          throw new InputError(
            `this ${distribution.distribution} distribution ${reach}, which the parameter does not allow (${rule}); use one that keeps within its range, such as a beta`,
            atPath(path),
          );
        }
      }
    });
  }

  /** Says in which year an error arose. */
  blame(error: unknown, kind: number): unknown {
    if (!isInputError(error) || error.path?.[0] === "years") return error;
    const { listed, kinds, sequence, drawn } = this.schedule;
    const whole = drawn.find((_, k) => error.detail.startsWith(`is ${this.tracers[k]};`));
    if (whole) return undrawable(whole.path);
    if (listed.length === 0) return error;
    const values = listed
      .map((path, k) => `${path} = ${JSON.stringify(kinds[kind][k])}`)
      .join(", ");
    const year = sequence.indexOf(kind) + 1;
    return new InputError(
      `${error.detail} (in year ${year} of years.vary: ${values.slice(0, 300)})`,
      error.path,
    );
  }

  private parsed(kind: number, drawn: readonly number[], which: readonly number[]): Params {
    const values = [...this.schedule.kinds[kind], ...drawn];
    const params = which.reduce((changed, k) => {
      try {
        return setPath(changed, this.paths[k], values[k], this.names);
      } catch (error) {
        throw isInputError(error) ? new InputError(error.detail, atPath(this.paths[k])) : error;
      }
    }, this.base);
    return parseInput(this.schema, params);
  }
}

export const undrawable = (path: string): InputError =>
  new InputError(
    "is not a rate that can be drawn afresh each year; give a list of its values, and order: random",
    atPath(path),
  );
