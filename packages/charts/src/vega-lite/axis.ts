import type { Axis } from "@coexist/core/figures";
import { NUMBER_LABEL, plainText, type Spec, wrap } from "./style.js";

/** Ticks at 1, 2 and 5 over a short logarithmic range, and at powers of ten over a long one. */
function logTicks([low, high]: readonly [number, number]): number[] | undefined {
  const decades = Math.log10(high / low);
  const stride = Math.ceil(decades / 6) || 1;
  const ticks: number[] = [];
  for (
    let power = Math.floor(Math.log10(low) / stride) * stride;
    power <= Math.log10(high) + 1e-9;
    power += stride
  ) {
    for (const digit of decades > 2.5 ? [1] : [1, 2, 5]) ticks.push(Number(`${digit}e${power}`));
  }
  const inside = ticks.filter((tick) => tick >= low && tick <= high);
  return inside.length > 1 ? inside : undefined;
}

export function numberAxis(
  field: string,
  { title, scale, domain, whole }: Axis,
  extent: [number, number],
  length: number,
): Spec {
  const logarithmic = scale === "log";
  return {
    field,
    type: "quantitative",
    scale: {
      ...(logarithmic ? { type: "log" } : { zero: false }),
      ...(domain ? { domain, nice: false } : { nice: field === "y" && !logarithmic }),
    },
    axis: {
      title: wrap(title, length / 6.2),
      labelExpr: NUMBER_LABEL,
      labelOverlap: "greedy",
      labelSeparation: 6,
      labelFlush: false,
      ...(logarithmic
        ? { values: logTicks(domain ?? extent) }
        : { tickCount: 5, ...(whole && { tickMinStep: 1 }) }),
    },
  };
}

export function categoryAxis(
  field: string,
  { title }: Axis,
  categories: readonly string[],
  length: number,
): Spec {
  const longest = categories.reduce((most, name) => Math.max(most, name.length), 0);
  const crowded = field === "x" && longest * 6.4 > length / categories.length;
  return {
    field,
    type: "nominal",
    scale: { domain: categories.map(plainText) },
    axis: {
      title: wrap(title, length / 6.2),
      labelAngle: crowded ? -40 : 0,
      labelLimit: 200,
      labelOverlap: categories.length * 10 > length,
    },
  };
}
