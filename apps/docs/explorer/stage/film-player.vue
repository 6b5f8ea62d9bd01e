<script setup lang="ts">
import type { Model } from "@coexist/core";
import { computed, onMounted, watch } from "vue";
import type { Params } from "../settings/params.js";
import type { Film } from "../worker/film.js";
import { briefNumber } from "./brief-number.js";
import PatchViews from "./patch-views.vue";
import TrajectoryPlot from "./trajectory-plot.vue";
import { usePlayback } from "./use-playback.js";

const { film, labels, origin } = defineProps<{
  film: Film;
  labels: Model["labels"];
  /** The first film from each origin plays by itself. */
  origin: Params;
}>();

const { frame, isPlaying, play, pause, step } = usePlayback(() => film.frames.length);
const clock = computed(() => `${labels.time} ${briefNumber(film.frames[frame.value].time, 6)}`);
let played: Params | undefined;

function introduce(): void {
  if (played === origin) return;
  played = origin;
  if (!film.scene || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  frame.value = 0;
  play();
}
onMounted(introduce);
watch(() => film, introduce);
</script>

<template>
  <div class="row player">
    <button type="button" @click="isPlaying ? pause() : play()">
      {{ isPlaying ? "Pause" : "Play" }}
    </button>
    <button type="button" @click="step">Step</button>
    <input
      v-model.number="frame"
      type="range"
      :max="film.frames.length - 1"
      aria-label="Moment shown"
      :aria-valuetext="clock"
      @input="pause"
    />
    <span class="clock">{{ clock }}</span>
  </div>
  <div class="pictures">
    <PatchViews v-if="film.scene" :film :scene="film.scene" :frame />
    <slot />
    <div class="plot"><TrajectoryPlot :film :frame :labels /></div>
  </div>
</template>

<style scoped>
.player {
  margin: 8px 0 4px;
}

button {
  width: 4.5em;
}

input {
  flex: 1;
}

.clock {
  min-width: 8em;
  font-variant-numeric: tabular-nums;
}

.pictures {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px 20px;
}

@media (width >= 540px) {
  .pictures {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  /* Beside a single picture, and below two. */
  .plot:nth-child(odd) {
    grid-column: 1 / -1;
  }
}
</style>
