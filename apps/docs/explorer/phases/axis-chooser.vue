<script setup lang="ts">
import { computed, useId } from "vue";
import type { Control } from "../settings/controls.js";
import { axisOver, type PhaseAxis } from "./phase-axis.js";

const { controls, axis } = defineProps<{ name: string; controls: Control[]; axis: PhaseAxis }>();
const emit = defineEmits<{ choose: [axis: PhaseAxis] }>();
const id = useId();

const position = computed({
  get: () => controls.findIndex(({ path }) => path === axis.path),
  set: (chosen) => emit("choose", axisOver(controls[chosen])),
});

function setEnd(end: "from" | "to", { target }: Event): void {
  const { valueAsNumber } = target as HTMLInputElement;
  emit("choose", { ...axis, [end]: Number.isFinite(valueAsNumber) ? valueAsNumber : axis[end] });
}
</script>

<template>
  <div class="row axis">
    <label :for="id">{{ name }}</label>
    <select :id v-model="position">
      <option v-for="({ title }, index) in controls" :key="index" :value="index">
        {{ title }}
      </option>
    </select>
    <label v-for="end in ['from', 'to'] as const" :key="end">
      {{ end }}
      <input
        type="number"
        step="any"
        :value="axis[end]"
        :aria-label="`${name} ${end}`"
        @change="setEnd(end, $event)"
      />
    </label>
  </div>
</template>

<style scoped>
.axis {
  margin: 8px 0;
}

label:first-child {
  width: 3.5em;
}

select {
  width: 18em;
  max-width: 75%;
}

input {
  width: 7em;
}
</style>
