<script setup lang="ts">
import type { FitChart } from "@coexist/fitting";
import { computed, onMounted, onUnmounted, shallowRef, useTemplateRef, watch } from "vue";
import { useTask } from "../worker/use-task.js";

const { charts } = defineProps<{ charts: FitChart[] }>();

/** By the first word of a chart's name. */
const FIGURES: Record<string, string> = {
  seeds: "Data and curves",
  probabilities: "Probabilities",
  niche: "Niche and fitness",
  coefficients: "Coefficients",
  curves: "Curves compared",
};
/** A chart is drawn to fit, so that its text stays legible. Its width goes in steps, to draw it rarely. */
const [PIXELS_IN_A_MILLIMETRE, STEP] = [4, 10];

const kindOf = ({ name }: FitChart): string => name.split("-")[0];
const kinds = computed(() =>
  Object.keys(FIGURES).filter((one) => charts.some((chart) => kindOf(chart) === one)),
);
const wanted = shallowRef({ kind: "seeds", focal: "" });
const kind = computed(() =>
  kinds.value.includes(wanted.value.kind) ? wanted.value.kind : kinds.value[0],
);
const parts = computed(() => charts.filter((chart) => kindOf(chart) === kind.value));
const panels = computed(() => parts.value.flatMap((chart) => chart.panels));
const focals = computed(() => [...new Set(panels.value.flatMap((panel) => panel.focal ?? []))]);
const focal = computed(() =>
  focals.value.includes(wanted.value.focal) ? wanted.value.focal : focals.value[0],
);

const frame = useTemplateRef("frame");
const width = shallowRef(0);
const observer = new ResizeObserver(([{ contentRect }]) => {
  width.value = STEP * Math.max(8, Math.floor(contentRect.width / PIXELS_IN_A_MILLIMETRE / STEP));
});
onMounted(() => frame.value && observer.observe(frame.value));

const drawing = useTask("draw");
watch([parts, focal, width], ([[first]]) => {
  if (!first) return drawing.clear();
  const shown = panels.value.filter((panel) => panel.focal === focal.value);
  drawing.start([
    {
      ...first,
      title: first.title.replace(/ \(1 of \d+\)$/, ""),
      width: width.value,
      panels: shown,
    },
  ]);
});

const address = shallowRef("");
watch(
  () => drawing.output?.[0],
  (drawn) => {
    URL.revokeObjectURL(address.value);
    address.value = drawn ? URL.createObjectURL(drawn.svg) : "";
  },
);
onUnmounted(() => {
  observer.disconnect();
  URL.revokeObjectURL(address.value);
});

function want(key: "kind" | "focal", { target }: Event): void {
  wanted.value = { ...wanted.value, [key]: (target as HTMLSelectElement).value };
}
</script>

<template>
  <figure ref="frame" class="fit-figure" :aria-busy="drawing.state !== 'done'">
    <div class="row">
      <slot />
      <label v-if="kind" class="row">
        Show
        <select name="figure" :value="kind" @change="want('kind', $event)">
          <option v-for="one in kinds" :key="one" :value="one">{{ FIGURES[one] }}</option>
        </select>
      </label>
      <label v-if="focal" class="row">
        of
        <select name="focal shown" :value="focal" @change="want('focal', $event)">
          <option v-for="one in focals" :key="one" :value="one">{{ one }}</option>
        </select>
      </label>
    </div>
    <p v-if="drawing.failure" class="fault">{{ drawing.failure }}</p>
    <template v-else-if="drawing.output">
      <img :src="address" :alt="drawing.output[0].title" />
      <figcaption>{{ drawing.output[0].caption }}</figcaption>
    </template>
    <p v-else-if="kind">Drawing…</p>
  </figure>
</template>

<style scoped>
.fit-figure {
  margin-top: 12px;
}

img {
  margin: 8px 0 4px;
}

figcaption {
  color: var(--vp-c-text-2);
  font-size: 12px;
}
</style>
