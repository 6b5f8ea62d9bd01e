<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, shallowRef, useTemplateRef, watchPostEffect } from "vue";
import ColourLegend from "../stage/colour-legend.vue";
import { speciesColour } from "../stage/colours.js";
import { drawCells } from "../stage/draw-cells.js";
import { usePlayback } from "../stage/use-playback.js";
import { FIRST_CODE, LEVELS, type Reel } from "./reel.js";

const reel = shallowRef<Reel>();
const canvas = useTemplateRef("canvas");
const { frame, isPlaying, play, pause } = usePlayback(() => reel.value?.frames.length ?? 1, true);

onMounted(async () => {
  reel.value = (await import("../../generated/home.json")).default;
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) play();
});

watchPostEffect(() => {
  if (!canvas.value || !reel.value) return;
  const { cells } = reel.value.frames[frame.value];
  drawCells(canvas.value, reel.value, (cell) => {
    const code = cells.charCodeAt(cell) - FIRST_CODE;
    return [...speciesColour(Math.floor(code / LEVELS)), (code % LEVELS) / (LEVELS - 1)];
  });
});
</script>

<template>
  <figure>
    <canvas ref="canvas" role="img" aria-label="A map of the most abundant species in each cell" />
    <figcaption>
      <ColourLegend
        :entries="reel?.species.map((label, k) => ({ label, colour: speciesColour(k) })) ?? []"
      >
        <button v-if="reel" type="button" @click="isPlaying ? pause() : play()">
          Year {{ reel.frames[frame].time }}: {{ isPlaying ? "pause" : "play" }}
        </button>
      </ColourLegend>
      Five invented plants follow a changing climate.
      <a :href="withBase(reel?.link ?? '/explore/bh-spatial.html')">Change this run</a>
    </figcaption>
  </figure>
</template>

<style scoped>
canvas {
  width: 100%;
  aspect-ratio: 16 / 9;
  border-radius: 10px;
  image-rendering: pixelated;
}

figcaption {
  color: var(--vp-c-text-2);
  font-size: 13px;
  line-height: 20px;
}

.legend {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  min-height: 28px;
}

button {
  min-height: 24px;
  margin-left: auto;
  color: var(--vp-c-brand-1);
  font: inherit;
}
</style>
