<script setup lang="ts">
import { useData } from "vitepress";
import { computed, shallowRef, useTemplateRef, watch } from "vue";
import type { Film } from "../worker/film.js";
import type { Scene } from "../worker/scene.js";
import { cellColours, MOST_MIXED } from "./cell-colours.js";
import { drawCells } from "./draw-cells.js";
import { drawNetwork } from "./draw-network.js";

const { film, scene, frame } = defineProps<{ film: Film; scene: Scene; frame: number }>();
const { isDark } = useData();
const canvases = useTemplateRef<HTMLCanvasElement[]>("canvases");

const wanted = shallowRef<string>();
const chosen = computed({
  get: () => film.species.findIndex((name) => name === wanted.value),
  set: (position) => (wanted.value = film.species[position]),
});
const titles = computed(() =>
  scene.kind === "network" && scene.drawings.length > 1
    ? scene.drawings.map((_, species) => `The patches, along the links of ${film.species[species]}`)
    : ["Who lives where"],
);
const reading = computed(() => {
  if (scene.kind === "network") {
    const size = scene.drawings[0].links.length > 0 ? "A larger patch has more links. " : "";
    return `${size}A patch's pie shows who is there.`;
  }
  if (chosen.value >= 0) return "The colour fades where this species is scarce.";
  return film.species.length > MOST_MIXED
    ? "A cell has the colour of its most abundant species, and fades where plants are few."
    : "Colours mix where species meet, and fade where plants are few.";
});

function draw(): void {
  const { patches } = film.frames[frame];
  if (!patches) return;
  for (const canvas of canvases.value ?? []) {
    if (scene.kind === "grid") {
      const only = chosen.value < 0 ? undefined : chosen.value;
      drawCells(canvas, scene.grid, cellColours(patches, film.species.length, film.fullest, only));
    } else {
      const drawing = scene.drawings[Number(canvas.dataset.position)];
      drawNetwork(canvas, drawing, scene.names, film, patches);
    }
  }
}
watch([canvases, isDark, chosen, () => film, () => frame], draw, { flush: "post" });
</script>

<template>
  <figure v-for="(title, position) in titles" :key="position">
    <figcaption class="row">
      {{ title }}
      <select v-if="scene.kind === 'grid'" v-model="chosen" aria-label="Species on the map">
        <option :value="-1">all species</option>
        <option v-for="(name, k) in film.species" :key="name" :value="k">{{ name }}</option>
      </select>
    </figcaption>
    <canvas
      ref="canvases"
      :class="{ cells: scene.kind === 'grid' }"
      :data-position="position"
      role="img"
      :aria-label="title"
    />
    <p v-if="position === 0" class="hint">
      {{ reading }}
      {{ scene.complete ? "" : `Only ${scene.patches.length.toLocaleString("en-US")} are drawn.` }}
    </p>
  </figure>
</template>

<style scoped>
canvas {
  background: var(--vp-c-bg);
}

figcaption select {
  max-width: 11em;
  min-height: 24px;
  padding-block: 0;
}
</style>
