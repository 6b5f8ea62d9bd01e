<script setup lang="ts">
import { shallowRef, useId } from "vue";
import type { FileShape, FileSlot } from "../settings/file-slots.js";

defineProps<{ target: FileSlot; name?: string; hint?: string }>();
const emit = defineEmits<{ add: [files: File[]]; remove: [] }>();

const formats: Record<FileShape, string> = {
  grid: "ESRI ASCII, GeoTIFF, delimited text or xlsx, with any .prj, .tfw, .aux.xml or .msk file",
  matrix: "A square table, with or without names, or a long one",
  network:
    "An edge list, an adjacency matrix, GraphML or GEXF; or coordinates, as a table or GeoJSON",
  table: "One row for each species, with columns named like the parameters",
};
const id = useId();
const isOver = shallowRef(false);

function receive(files?: FileList | null): void {
  isOver.value = false;
  if (files?.[0]) emit("add", [...files]);
}

function choose({ target }: Event): void {
  const input = target as HTMLInputElement;
  receive(input.files);
  // Or choosing the same file again, once mended, would go unnoticed.
  input.value = "";
}
</script>

<template>
  <div
    class="drop"
    :class="{ over: isOver }"
    @dragover.prevent="isOver = true"
    @dragleave="isOver = false"
    @drop.prevent="receive($event.dataTransfer?.files)"
  >
    <input :id type="file" multiple :name="`${target.key} file`" @change="choose" />
    <label :for="id">
      <strong>{{ target.key }}</strong>: drop a {{ target.shape }} here, or <u>choose a file</u>
    </label>
    <p class="hint">{{ hint ?? formats[target.shape] }}</p>
    <button v-if="name" type="button" @click="emit('remove')">Remove {{ name }}</button>
  </div>
</template>

<style scoped>
.drop {
  position: relative;
  padding: 12px;
  border: 2px dashed var(--vp-c-border);
  border-radius: 8px;
}

.over,
.drop:has(input:focus-visible) {
  border: 2px solid var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}

input {
  position: absolute;
  width: 1px;
  opacity: 0;
  pointer-events: none;
}

label {
  display: block;
  cursor: pointer;
}

button {
  margin-top: 8px;
}
</style>
