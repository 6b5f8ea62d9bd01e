<script setup lang="ts">
import { briefNumber } from "./brief-number.js";
import { RAMP_GRADIENT } from "./colours.js";

defineProps<{ title: string; low: number; high: number }>();
</script>

<template>
  <div class="row">
    {{ title }}: {{ briefNumber(low) }}
    <i :style="{ background: RAMP_GRADIENT }" />
    {{ briefNumber(high) }}
  </div>
</template>

<style scoped>
i {
  width: 80px;
  height: 10px;
}
</style>
