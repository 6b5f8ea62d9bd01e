<script setup lang="ts">
import type { Path } from "@coexist/core";
import { keyInWords } from "@coexist/core/internal";
import type { ControlGroup } from "../settings/control-groups.js";
import type { Control } from "../settings/controls.js";
import ValueControl from "./value-control.vue";

defineProps<{ groups: ControlGroup[]; open?: boolean }>();
const emit = defineEmits<{
  set: [edit: [keys: Path, value: unknown]];
  slide: [control: Control, value: number];
}>();
</script>

<template>
  <details v-for="{ id, title, description, controls, shared } in groups" :key="id" :open>
    <summary>{{ title }}</summary>
    <p v-if="description" class="hint">{{ description }}</p>
    <ValueControl
      v-for="control in controls"
      :key="control.keys.join('.')"
      :control
      @set="emit('set', [control.keys, $event])"
      @slide="emit('slide', control, $event)"
    />
    <p v-if="shared?.length" class="hint row">
      Give it its own
      <button
        v-for="{ keys, value } in shared"
        :key="keys[2]"
        type="button"
        :aria-label="`Give ${title} its own ${keyInWords(String(keys[2]))}`"
        @click="emit('set', [keys, value])"
      >
        {{ keyInWords(String(keys[2])) }}
      </button>
    </p>
  </details>
</template>

<style scoped>
.hint button {
  min-height: 24px;
  padding: 0 6px;
  font-size: inherit;
}
</style>
