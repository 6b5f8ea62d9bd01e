<script setup lang="ts">
import { max } from "d3-array";
import { computed, useTemplateRef, watchPostEffect } from "vue";
import ColourLegend from "../stage/colour-legend.vue";
import { GREY, rampColour, type Rgb, speciesColour } from "../stage/colours.js";
import { drawCells } from "../stage/draw-cells.js";
import { cellUnder } from "../stage/grid-cursor.js";
import PlotFrame, { type FrameAxis } from "../stage/plot-frame.vue";
import RampLegend from "../stage/ramp-legend.vue";
import type { Phases } from "../worker/map-phases.js";

const { phases, titles } = defineProps<{ phases: Phases; titles: string[] }>();
const emit = defineEmits<{ pick: [values: number[]] }>();
const canvas = useTemplateRef("canvas");

const across = computed(() => phases.axes[0].values);
const down = computed(() => phases.axes[1].values.toReversed());
const size = computed(() => ({ rows: down.value.length, columns: across.value.length }));
const cells = computed(() => phases.panel?.cells ?? []);
const highest = computed(() =>
  max(cells.value, ({ value }) => (typeof value === "number" ? value : undefined)),
);

/** A species alone keeps its own colour; each mixture takes the next free one as it turns up. */
const outcomes = computed(() => {
  const named = new Set(
    cells.value.flatMap(({ value }) => (typeof value === "string" ? [value] : [])),
  );
  const order = [...new Set([...phases.species, ...named])].filter((label) => label !== "(none)");
  return [...named].sort().map((label) => ({
    label,
    colour: order.includes(label) ? speciesColour(order.indexOf(label)) : GREY,
  }));
});

watchPostEffect(() => {
  const colours = new Map<number, Rgb>();
  for (const { x, y, value } of cells.value) {
    const cell =
      down.value.indexOf(Number(y)) * size.value.columns + across.value.indexOf(Number(x));
    const outcome = outcomes.value.find(({ label }) => label === value);
    colours.set(cell, outcome?.colour ?? rampColour(Number(value) / (highest.value ?? 1)));
  }
  if (canvas.value) drawCells(canvas.value, size.value, (cell) => colours.get(cell));
});

function axis(position: number): FrameAxis {
  const { values } = phases.axes[position];
  const marked = new Set([0, values.length >> 1, values.length - 1]);
  const ticks = [...marked].map((k) => ({ value: values[k], at: (k + 0.5) / values.length }));
  return { title: titles[position], ticks };
}

function pick(event: MouseEvent): void {
  const { row, column } = cellUnder(event, size.value);
  emit("pick", [across.value[column], down.value[row]]);
}
</script>

<template>
  <figure>
    <PlotFrame :x="axis(0)" :y="axis(1)">
      <canvas
        ref="canvas"
        class="cells"
        role="img"
        aria-label="Phase diagram. Its summary.csv has the same in numbers."
        @click="pick"
      />
    </PlotFrame>
    <figcaption v-if="phases.panel">
      <RampLegend
        v-if="highest !== undefined"
        :title="phases.panel.legend"
        :low="0"
        :high="highest"
      />
      <ColourLegend v-else :entries="outcomes"
        ><span>persist in half the runs or more</span></ColourLegend
      >
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  max-width: 440px;
  margin: 12px 0;
}

canvas.cells {
  aspect-ratio: 1;
  cursor: pointer;
}
</style>
