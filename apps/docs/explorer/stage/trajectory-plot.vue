<script setup lang="ts">
import type { Model } from "@coexist/core";
import { max, nice, ticks } from "d3-array";
import { computed } from "vue";
import type { Film } from "../worker/film.js";
import { briefNumber } from "./brief-number.js";
import ColourLegend from "./colour-legend.vue";
import { css, type Rgb, speciesColour } from "./colours.js";
import PlotFrame, { type FrameAxis } from "./plot-frame.vue";

const MOST_LINES = 30;
const MOST_WITH_VALUES = 5;
/** Kinds of year, which are drawn faintly so that they suit a light page and a dark one. */
const SHADES: Rgb[] = [
  [222, 184, 110],
  [120, 170, 220],
  [170, 170, 170],
  [130, 190, 125],
  [215, 140, 180],
  [160, 140, 215],
  [225, 220, 110],
  [100, 100, 100],
];

const { film, frame, labels } = defineProps<{
  film: Film;
  frame: number;
  labels: Model["labels"];
}>();

const last = computed(() => film.frames[film.frames.length - 1]);
const end = computed(() => last.value.time || 1);
const top = computed(() => nice(0, max(film.frames, ({ abundance }) => max(abundance)) || 1, 5)[1]);

/** The species that end most abundant, in their own order. */
const shown = computed(() =>
  [...film.species.keys()]
    .sort((a, b) => last.value.abundance[b] - last.value.abundance[a])
    .slice(0, MOST_LINES)
    .sort((a, b) => a - b),
);
const lines = computed(() =>
  shown.value.map((species) => ({
    stroke: css(speciesColour(species)),
    points: film.frames
      .map(({ time, abundance }) => [time / end.value, 1 - abundance[species] / top.value])
      .map((point) => point.map((share) => (1000 * share).toFixed(1)))
      .join(" "),
  })),
);
const entries = computed(() =>
  shown.value.map((species) => {
    const value = briefNumber(film.frames[frame].abundance[species]);
    const label =
      film.species[species] + (shown.value.length > MOST_WITH_VALUES ? "" : ` ${value}`);
    return { label, colour: speciesColour(species) };
  }),
);

const kinds = computed(() => [...new Set(film.spells?.map(({ kind }) => kind))].sort());
const shades = computed(() =>
  (film.spells ?? []).map(({ kind, from, to }) => ({
    x: (1000 * from) / end.value,
    width: (1000 * (to - from)) / end.value,
    fill: css(SHADES[kinds.value.indexOf(kind)]),
  })),
);

function axis(title: string, length: number): FrameAxis {
  return { title, ticks: ticks(0, length, 4).map((value) => ({ value, at: value / length })) };
}
</script>

<template>
  <PlotFrame :x="axis(labels.time, end)" :y="axis(labels.abundance, top)">
    <svg
      viewBox="0 0 1000 1000"
      preserveAspectRatio="none"
      role="img"
      :aria-label="`${labels.abundance} of each species through time`"
    >
      <rect v-for="shade in shades" :key="shade.x" v-bind="shade" height="1000" opacity="0.3" />
      <polyline v-for="(line, position) in lines" :key="position" v-bind="line" />
    </svg>
    <div class="future" :style="{ left: `${(100 * film.frames[frame].time) / end}%` }" />
  </PlotFrame>
  <ColourLegend :entries>
    <span v-if="film.species.length > MOST_LINES">
      ({{ film.species.length - MOST_LINES }} rarer species are not drawn)
    </span>
  </ColourLegend>
  <ColourLegend
    v-if="kinds.length > 0"
    :entries="kinds.map((label, k) => ({ label: `years of ${label}`, colour: SHADES[k] }))"
  />
</template>

<style scoped>
svg {
  width: 100%;
  height: 170px;
  overflow: visible;
}

polyline {
  fill: none;
  stroke-width: 2px;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}

.future {
  position: absolute;
  inset: -1px 0 0;
  background: var(--vp-c-bg);
  opacity: 0.85;
}
</style>
