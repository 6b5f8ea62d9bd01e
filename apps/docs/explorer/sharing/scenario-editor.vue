<script setup lang="ts">
import { shallowRef, watch } from "vue";
import type { Settings } from "../settings/params.js";
import { useTask } from "../worker/use-task.js";

const { settings } = defineProps<{ settings: Settings }>();
const emit = defineEmits<{ apply: [settings: Settings] }>();

const isOpen = shallowRef(false);
const text = shallowRef("");
const [writing, reading] = [useTask("write"), useTask("read")];
watch([isOpen, () => settings], () => isOpen.value && writing.start(settings));
watch(
  () => writing.output,
  (yaml = "") => (text.value = yaml),
);
watch(
  () => reading.output,
  (read) => read && emit("apply", read),
);
</script>

<template>
  <details @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>Edit the scenario as text</summary>
    <p class="hint">
      For what the controls do not reach, such as another species or a file's columns.
    </p>
    <textarea
      v-model="text"
      rows="16"
      aria-label="Scenario"
      spellcheck="false"
      :readonly="writing.output === undefined"
    />
    <button type="button" @click="reading.start({ text, model: settings.model })">Apply</button>
    <p v-if="reading.failure" class="fault" role="alert">{{ reading.failure }}</p>
  </details>
</template>

<style scoped>
textarea {
  width: 100%;
  font-family: var(--vp-font-family-mono);
  white-space: pre;
}
</style>
