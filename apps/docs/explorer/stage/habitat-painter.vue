<script setup lang="ts">
import type { Grid } from "@coexist/core";
import { max, tickStep } from "d3-array";
import { computed, shallowRef, useTemplateRef, watchPostEffect } from "vue";
import { asRows } from "../settings/params.js";
import type { GridScene } from "../worker/scene.js";
import { briefNumber } from "./brief-number.js";
import { stroke, toRows } from "./brush.js";
import { rampColour } from "./colours.js";
import { drawCells } from "./draw-cells.js";
import { afterArrow, type Cell, cellUnder } from "./grid-cursor.js";
import RampLegend from "./ramp-legend.vue";

/** A painted landscape is written into the address, which must stay short enough to share. */
const MOST_PAINTED = 10_000;

const { scene, given } = defineProps<{ scene: GridScene; given: unknown }>();
const emit = defineEmits<{ paint: [rows: (number | null)[][]] }>();
const canvas = useTemplateRef("canvas");
const cursor = shallowRef<Cell>({ row: 0, column: 0 });
const wet = shallowRef<Grid>();
const [quality, width, erases] = [shallowRef(1), shallowRef(3), shallowRef(false)];

/** The latest rows come before the run's, which may be a stroke behind. */
const dry = computed((): Grid => {
  const cells = asRows(given, scene.grid.rows, scene.grid.columns)?.flat();
  const values = cells?.map((value) => (typeof value === "number" ? value : NaN));
  return values ? { ...scene.grid, values: Float64Array.from(values) } : scene.grid;
});
const grid = computed(() => wet.value ?? dry.value);
const best = computed(() => Math.max(10, max(dry.value.values) ?? 0));
const isPaintable = computed(() => scene.complete && scene.patches.length <= MOST_PAINTED);
const cursorStyle = computed(() => {
  const [{ row, column }, { rows, columns }] = [cursor.value, scene.grid];
  const [top, left] = [row / rows, column / columns].map((share) => `${100 * share}%`);
  return { top, left, height: `${100 / rows}%`, width: `${100 / columns}%` };
});

watchPostEffect(() => {
  const [{ values }, top] = [grid.value, best.value];
  if (!canvas.value) return;
  drawCells(canvas.value, grid.value, (cell) =>
    Number.isNaN(values[cell]) ? undefined : rampColour(values[cell] / top),
  );
});

function paint(to: Cell): void {
  if (!isPaintable.value) return;
  const brush = { quality: erases.value ? NaN : quality.value, width: width.value };
  wet.value = stroke(grid.value, wet.value ? cursor.value : to, to, brush);
  cursor.value = to;
}

function lift(): void {
  if (wet.value) emit("paint", toRows(wet.value));
  wet.value = undefined;
}

function press(event: PointerEvent): void {
  if (event.button !== 0) return;
  canvas.value?.setPointerCapture(event.pointerId);
  paint(cellUnder(event, scene.grid));
}

function type(event: KeyboardEvent): void {
  cursor.value = afterArrow(event, cursor.value, scene.grid) ?? cursor.value;
  if (event.key !== " " && event.key !== "Enter") return;
  event.preventDefault();
  paint(cursor.value);
  lift();
}
</script>

<template>
  <figure>
    <figcaption><RampLegend title="Habitat" :low="0" :high="best" /></figcaption>
    <div class="easel" :class="{ paintable: isPaintable }">
      <canvas
        ref="canvas"
        class="cells"
        :tabindex="isPaintable ? 0 : undefined"
        :role="isPaintable ? 'application' : 'img'"
        :aria-label="`Habitat quality, at row ${cursor.row + 1}, column ${cursor.column + 1}`"
        @pointerdown="press"
        @pointermove="wet && paint(cellUnder($event, scene.grid))"
        @lostpointercapture="lift"
        @keydown="type"
      />
      <div class="cursor" :style="cursorStyle" />
    </div>
    <template v-if="isPaintable">
      <p class="hint">Drag to paint, or use the arrow keys and space.</p>
      <label class="row brush">
        <span>Paint quality {{ briefNumber(quality) }}</span>
        <input v-model.number="quality" type="range" :max="best" :step="tickStep(0, best, 20)" />
      </label>
      <label class="row brush">
        <span>Brush width {{ width }}</span>
        <input v-model.number="width" type="range" min="1" max="15" step="2" />
      </label>
      <label><input v-model="erases" type="checkbox" /> Remove habitat</label>
    </template>
    <p v-else class="hint">This grid has too many cells to paint.</p>
  </figure>
</template>

<style scoped>
.easel {
  position: relative;
}

.paintable canvas {
  cursor: crosshair;
  touch-action: none;
}

.cursor {
  position: absolute;
  display: none;
  box-shadow:
    0 0 0 2px white,
    0 0 0 4px black;
  pointer-events: none;
}

canvas:focus-visible + .cursor {
  display: block;
}

.brush span {
  width: 8.5em;
}

.brush input {
  flex: 1;
}
</style>
