<script setup lang="ts">
import { css, type Rgb } from "./colours.js";

defineProps<{ entries: { label: string; colour: Rgb }[] }>();
</script>

<template>
  <div class="row legend">
    <span v-for="{ label, colour } in entries" :key="css(colour) + label">
      <i :style="{ background: css(colour) }" />{{ label }}
    </span>
    <slot />
  </div>
</template>

<style scoped>
.legend {
  gap: 0 14px;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}

i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 5px;
  border-radius: 50%;
}
</style>
