<script setup lang="ts">
import type { AnalysisName } from "@coexist/core";
import { computed } from "vue";
import type { Settings } from "../settings/params.js";
import ValueControl from "./value-control.vue";

const { settings } = defineProps<{ settings: Settings; analyses: readonly AnalysisName[] }>();
const emit = defineEmits<{ change: [changes: Partial<Settings>] }>();

const range = { min: 1, max: 100, step: 1, whole: true };
const counts = computed(() =>
  Object.entries({
    seed: "The same seed gives the same random draws",
    replicates: "Runs with different draws; the first is animated",
  }).map(([path, description]) => {
    const value = settings[path as "seed" | "replicates"] ?? 1;
    return { path, label: path, description, range, value };
  }),
);

function toggle(key: "analyses" | "record", name: string): void {
  const before: string[] = settings[key] ?? [];
  const after = before.includes(name) ? before.filter((one) => one !== name) : [...before, name];
  emit("change", { [key]: after.length > 0 ? after : undefined });
}
</script>

<template>
  <details open>
    <summary>Runs</summary>
    <ValueControl
      v-for="control in counts"
      :key="control.path"
      :control
      @set="emit('change', { [control.path]: $event ?? 1 })"
    />
    <fieldset v-if="analyses.length > 0" class="row">
      <legend>Ask why, with an analysis</legend>
      <label v-for="name in analyses" :key="name">
        <input
          type="checkbox"
          :checked="settings.analyses?.includes(name)"
          @change="toggle('analyses', name)"
        />
        {{ name }}
      </label>
    </fieldset>
    <fieldset class="row">
      <legend>Record further tables</legend>
      <label v-for="name in ['series', 'patches'] as const" :key="name">
        <input
          type="checkbox"
          :checked="settings.record?.includes(name)"
          @change="toggle('record', name)"
        />
        {{ name }}
      </label>
    </fieldset>
  </details>
</template>
