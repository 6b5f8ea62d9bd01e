<script setup lang="ts">
import type { Task } from "../worker/use-task.js";

defineProps<{
  run: Pick<Task<"run">, "state" | "progress" | "failure" | "stop"> & {
    output?: { answer: string[]; warnings: string[] };
  };
  held?: string;
}>();
const emit = defineEmits<{ start: [] }>();
</script>

<template>
  <div class="status">
    <button type="button" @click="run.state === 'running' ? run.stop() : emit('start')">
      {{ run.state === "running" ? "Stop" : "Run" }}
    </button>
    <div class="answer" role="status">
      <p v-if="held">{{ held }} Check the settings, then press Run.</p>
      <p v-else-if="run.failure" class="fault">{{ run.failure }}</p>
      <template v-else-if="run.output">
        <p v-for="line in run.output.answer" :key="line">{{ line }}</p>
        <p v-for="line in run.output.warnings" :key="line" class="hint">Note: {{ line }}</p>
      </template>
      <p v-else>{{ run.state === "stopped" ? "Stopped." : "Running…" }}</p>
    </div>
    <progress
      :class="{ busy: run.state === 'running' }"
      :value="run.progress ?? 0"
      aria-label="Progress of the run"
    />
  </div>
</template>

<style scoped>
.status {
  position: relative;
  /* Room for two lines, so that what is being clicked below does not move with the answer. */
  min-height: 64px;
  padding: 8px 12px;
  border-left: 4px solid var(--vp-c-brand-3);
  border-radius: 6px;
  background: var(--vp-c-bg-soft);
}

.answer {
  font-size: 15px;
}

.answer p {
  margin: 0;
}

button {
  float: right;
  width: 4em;
  margin-left: 12px;
}

progress {
  position: absolute;
  bottom: -8px;
  left: 0;
  height: 12px;
  visibility: hidden;
}

/* Most runs end before the bar would appear. */
progress.busy {
  visibility: visible;
  transition: visibility 0s 0.3s;
}
</style>
