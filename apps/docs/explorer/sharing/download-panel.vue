<script setup lang="ts">
import { onUnmounted, shallowRef, watch } from "vue";
import type { Findings } from "../worker/experiment.js";
import { useTask } from "../worker/use-task.js";
import { saveFile } from "./save-file.js";

const { findings } = defineProps<{
  findings?: Findings;
  /** False while the findings are being replaced. */
  current: boolean;
  subject: string;
}>();

// The chart libraries are large, so they are loaded only when the figures are opened.
const isOpen = shallowRef(false);
const drawing = useTask("draw");
watch([isOpen, () => findings], () =>
  isOpen.value && findings ? drawing.start(findings.charts) : drawing.clear(),
);

const addresses = shallowRef<string[]>([]);
const release = (): void => addresses.value.forEach((address) => URL.revokeObjectURL(address));
watch(
  () => drawing.output,
  (drawn = []) => {
    release();
    addresses.value = drawn.map(({ svg }) => URL.createObjectURL(svg));
  },
);
onUnmounted(release);
</script>

<template>
  <div class="row" role="group" :aria-label="`Downloads of the ${subject}`">
    <button
      v-for="file in findings?.downloads"
      :key="file.name"
      type="button"
      :disabled="!current"
      @click="saveFile(file)"
    >
      ↓ {{ file.name }}
    </button>
  </div>
  <details @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>Figures of the {{ subject }}, to view and download</summary>
    <p v-if="drawing.failure" class="fault">{{ drawing.failure }}</p>
    <p v-else-if="!drawing.output">{{ findings ? "Drawing…" : "There is no result to draw." }}</p>
    <figure v-for="({ title, caption, svg, source }, position) in drawing.output" :key="svg.name">
      <img :src="addresses[position]" :alt="title" />
      <figcaption class="row">
        {{ caption }}
        <button
          v-for="file in [svg, source]"
          :key="file.name"
          type="button"
          :disabled="!current || drawing.state !== 'done'"
          @click="saveFile(file)"
        >
          ↓ {{ file.name }}
        </button>
      </figcaption>
    </figure>
  </details>
</template>

<style scoped>
img {
  margin: 16px 0 6px;
}
</style>
