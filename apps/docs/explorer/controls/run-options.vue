<script setup lang="ts">
import type { AnalysisName } from "@coexist/core";
import { computed } from "vue";
import { controlWords } from "../settings/control-words.js";
import type { Settings } from "../settings/params.js";
import ValueControl from "./value-control.vue";

const { settings } = defineProps<{ settings: Settings; analyses: readonly AnalysisName[] }>();
const emit = defineEmits<{ change: [changes: Partial<Settings>] }>();

const questions: Record<string, string> = {
  invasion: "Invasion: who grows when rare?",
  partition: "Partition: what helps the rare?",
  pairs: "Pairs: which two can coexist?",
  assembly: "Assembly: who ends up together?",
};
const records = { series: "Abundance through time", patches: "The end in each patch" };

const range = { min: 1, max: 100, step: 1, whole: true };
const counts = computed(() =>
  Object.entries({
    seed: "The same seed gives the same random draws",
    replicates: "Runs with different draws; the first is animated",
  }).map(([path, description]) => {
    const value = settings[path as "seed" | "replicates"] ?? 1;
    return { path, ...controlWords([path], []), description, range, value };
  }),
);

function toggle(key: "analyses" | "record", name: string): void {
  const before: string[] = settings[key] ?? [];
  const after = before.includes(name) ? before.filter((one) => one !== name) : [...before, name];
  emit("change", { [key]: after.length > 0 ? after : undefined });
}
</script>

<template>
  <details>
    <summary>Runs and analyses</summary>
    <ValueControl
      v-for="control in counts"
      :key="control.path"
      :control
      @set="emit('change', { [control.path]: $event ?? 1 })"
      @slide="emit('change', { [control.path]: $event })"
    />
    <fieldset v-if="analyses.length > 0" class="list">
      <legend>Ask why, with an analysis</legend>
      <label v-for="name in analyses" :key="name">
        <input
          type="checkbox"
          :checked="settings.analyses?.includes(name)"
          @change="toggle('analyses', name)"
        />
        {{ questions[name] ?? name }}
      </label>
    </fieldset>
    <fieldset class="list">
      <legend>Record further tables</legend>
      <label v-for="(words, name) in records" :key="name">
        <input
          type="checkbox"
          :checked="settings.record?.includes(name)"
          @change="toggle('record', name)"
        />
        {{ words }}
      </label>
    </fieldset>
  </details>
</template>

<style scoped>
.list label {
  display: block;
}
</style>
