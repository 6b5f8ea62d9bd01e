import type { Axis } from "@coexist/core/figures";
import { extentOf } from "@coexist/core/internal";
import type { Spec } from "./style.js";

const [LETTER_WIDTH, LINE_HEIGHT, GAP] = [5.5, 10, 6];
const PLACES = [-6, 7, -16, 17, -26, 27, -36, -46].flatMap((dy) =>
  ["left", "right"].map((align) => ({ align, dy })),
);

/** Roughly where Vega will put a value, in pixels from the axis's low end. */
export function pixelScale(
  { scale, domain }: Axis,
  values: number[],
  length: number,
): (value: unknown) => number {
  const transform = scale === "log" ? Math.log : Number;
  const [low, high] = (domain ?? extentOf(values)).map((end) => transform(end));
  return (value) => (length * (transform(Number(value)) - low)) / (high - low || 1);
}

/** Gives each labelled datum the first place around its point that is inside the panel and free. */
export function placeLabels(
  data: Spec[],
  axes: { x: Axis; y: Axis },
  width: number,
  height: number,
): void {
  const across = pixelScale(
    axes.x,
    data.map(({ x }) => Number(x)),
    width,
  );
  const up = pixelScale(
    axes.y,
    data.map(({ y }) => Number(y)),
    height,
  );
  // From the right, so that of two close points each gets the label on its own side.
  const labelled = data.filter(({ label }) => label).sort((a, b) => Number(b.x) - Number(a.x));
  const taken = labelled.map(({ x, y }) => ({
    left: across(x) - 3,
    right: across(x) + 3,
    middle: height - up(y),
    reach: 5,
  }));
  for (const datum of labelled) {
    const length = String(datum.label).length * LETTER_WIDTH;
    const candidates = PLACES.map(({ align, dy }) => {
      const left = across(datum.x) + (align === "left" ? GAP : -GAP - length);
      return {
        align,
        dy,
        left,
        right: left + length,
        middle: height - up(datum.y) + dy,
        reach: LINE_HEIGHT,
      };
    });
    const inside = candidates.filter(
      ({ left, right, middle }) => left >= 0 && right <= width + 10 && middle < height - 3,
    );
    const free = inside.find((box) =>
      taken.every(
        (other) =>
          box.right < other.left ||
          box.left > other.right ||
          Math.abs(box.middle - other.middle) >= other.reach,
      ),
    );
    const chosen = free ?? inside[0] ?? candidates[0];
    taken.push(chosen);
    Object.assign(datum, {
      align: chosen.align,
      dx: chosen.align === "left" ? GAP : -GAP,
      dy: chosen.dy,
    });
  }
}
