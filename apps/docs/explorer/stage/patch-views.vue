<script setup lang="ts">
import { useData } from "vitepress";
import { computed, useTemplateRef, watch } from "vue";
import type { Film } from "../worker/film.js";
import type { Scene } from "../worker/scene.js";
import { drawLattice } from "./draw-lattice.js";
import { drawNetwork } from "./draw-network.js";

const { film, scene, frame } = defineProps<{ film: Film; scene: Scene; frame: number }>();
const { isDark } = useData();
const canvases = useTemplateRef<HTMLCanvasElement[]>("canvases");

const titles = computed(() =>
  scene.kind === "network" && scene.drawings.length > 1
    ? scene.drawings.map((_, species) => `The patches, along the links of ${film.species[species]}`)
    : ["Who lives where"],
);
const reading = computed(() =>
  scene.kind === "grid"
    ? "Colours mix where species meet, and fade where plants are few."
    : scene.drawings[0].links.length > 0
      ? "A larger patch has more links. Its pie shows who is there."
      : "A patch's pie shows who is there.",
);

function draw(): void {
  const { patches } = film.frames[frame];
  if (!patches) return;
  for (const canvas of canvases.value ?? []) {
    if (scene.kind === "grid") drawLattice(canvas, scene, film, patches);
    else {
      const drawing = scene.drawings[Number(canvas.dataset.position)];
      drawNetwork(canvas, drawing, scene.names, film, patches);
    }
  }
}
watch([canvases, isDark, () => film, () => frame], draw, { flush: "post" });
</script>

<template>
  <figure v-for="(title, position) in titles" :key="position">
    <figcaption>{{ title }}</figcaption>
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
</style>
