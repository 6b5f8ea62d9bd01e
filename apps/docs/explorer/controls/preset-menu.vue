<script setup lang="ts">
import type { Example } from "@coexist/core";
import { computed } from "vue";
import type { Params } from "../settings/params.js";

const { examples, params } = defineProps<{ examples: Example[]; params: Params }>();
const emit = defineEmits<{ choose: [params: Params] }>();

const chosen = computed({
  get: () => examples.findIndex((one) => JSON.stringify(one.params) === JSON.stringify(params)),
  set: (position) => emit("choose", examples[position].params),
});
</script>

<template>
  <div class="presets">
    <label for="preset">Preset</label>
    <select id="preset" v-model="chosen">
      <option v-if="chosen < 0" :value="-1" disabled>Your own settings</option>
      <option v-for="({ title }, position) in examples" :key="title" :value="position">
        {{ title }}
      </option>
    </select>
  </div>
</template>

<style scoped>
.presets {
  display: flex;
  grid-column: 1 / -1;
  gap: 12px;
  align-items: center;
  font-weight: 600;
}

select {
  flex: 1;
}
</style>
