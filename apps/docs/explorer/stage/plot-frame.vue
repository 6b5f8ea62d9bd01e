<script setup lang="ts">
import { briefNumber } from "./brief-number.js";

export interface FrameAxis {
  title: string;
  /** `at` is the share of the axis from its lower end. */
  ticks: { value: number; at: number }[];
}

defineProps<{ x: FrameAxis; y: FrameAxis }>();
</script>

<template>
  <div class="frame">
    <div class="y-title">{{ y.title }}</div>
    <div class="area">
      <slot />
      <div aria-hidden="true">
        <span
          v-for="{ value, at } in y.ticks"
          :key="at"
          class="y"
          :style="{ bottom: `${100 * at}%` }"
        >
          {{ briefNumber(value) }}
        </span>
        <span
          v-for="{ value, at } in x.ticks"
          :key="at"
          class="x"
          :style="{ left: `${100 * at}%` }"
        >
          {{ briefNumber(value) }}
        </span>
      </div>
    </div>
    <div class="x-title">{{ x.title }}</div>
  </div>
</template>

<style scoped>
/* Labels are page text, not part of the picture, so that they keep their size on a phone. */
.frame {
  padding: 0 18px 0 52px;
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 18px;
}

.area {
  position: relative;
  margin: 12px 0 20px;
  border: solid var(--vp-c-text-3);
  border-width: 0 0 1px 1px;
}

span {
  position: absolute;
  white-space: nowrap;
}

.y {
  right: calc(100% + 6px);
  transform: translateY(50%);
}

.x {
  top: calc(100% + 2px);
  transform: translateX(-50%);
}

.y-title {
  margin-left: -52px;
}

.x-title {
  text-align: center;
}
</style>
