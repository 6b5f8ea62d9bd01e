<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, watch } from "vue";
import { adding, fileAmong, fileIn, removing } from "../files/file-requests.js";
import type { Placing } from "../files/place-files.js";
import type { DroppedFiles, FileSlot } from "../settings/file-slots.js";
import type { Params, Settings } from "../settings/params.js";
import { type Task, useTask } from "../worker/use-task.js";
import FileDrop from "./file-drop.vue";

const { slots, settings, preset } = defineProps<{
  slots: FileSlot[];
  settings: Settings;
  /** What to go back to when a file that came with a link is removed. */
  preset: Params;
  run: Task<"run">;
}>();
const dropped = defineModel<DroppedFiles>("dropped", { required: true });
const emit = defineEmits<{ fit: [params: Params] }>();

const placing = useTask("place");
const names = computed(() => slots.map((slot) => fileIn(settings.params, slot)));
const inUse = computed(() => names.value.some(Boolean));
let beforeFiles = preset;
/** The last request. A file that is dropped while it is worked on joins it. */
let pending: Placing | undefined;
watch(
  () => placing.output,
  (placed) => placed && emit("fit", placed.params),
);
const isAsPlaced = computed(() => placing.output?.params === settings.params);
const note = computed(() => (isAsPlaced.value ? placing.output?.note : ""));

function add(slot: FileSlot, added: File[]): void {
  const files = { ...dropped.value, ...Object.fromEntries(added.map((one) => [one.name, one])) };
  dropped.value = files;
  const file = fileAmong(
    added.map(({ name }) => name),
    slot,
    slots,
    settings,
  );
  // A file that comes again, mended perhaps, is placed again unless the reader has set more since.
  if (!file && pending && isAsPlaced.value)
    return placing.start({
      ...pending,
      settings: { ...settings, params: pending.settings.params },
      dropped: files,
    });
  if (!file) return emit("fit", settings.params);
  if (!inUse.value) beforeFiles = settings.params;
  const earlier = placing.state === "running" ? pending : undefined;
  pending = adding(earlier ?? { settings, slots: [], before: settings.params }, slot, file, files);
  placing.start(pending);
}

function remove(slot: FileSlot): void {
  pending = removing(settings, slot, slots, beforeFiles, dropped.value);
  if (pending.slots.length > 0) placing.start(pending);
  else emit("fit", beforeFiles);
}
</script>

<template>
  <section aria-labelledby="your-own-data" :aria-busy="placing.state === 'running'">
    <h2 id="your-own-data">Your own data</h2>
    <p>
      Files are read in this browser and never leave it. Set a file's
      <a :href="withBase('/guide/your-data.html')">options</a> with the controls, or by editing the
      scenario.
    </p>
    <div class="drops">
      <FileDrop
        v-for="(slot, position) in slots"
        :key="slot.key"
        :target="slot"
        :name="names[position]"
        @add="add(slot, $event)"
        @remove="remove(slot)"
      />
    </div>
    <div class="readings">
      <p v-if="placing.failure || (inUse && run.failure)" class="fault">
        {{ placing.failure ?? run.failure }}
      </p>
      <p v-for="{ file, description } in run.output?.readings" :key="file + description">
        Read {{ file }}: {{ description }}.
      </p>
      <p v-if="inUse && run.output && run.state === 'done'">
        {{ note }} {{ run.output.answer[0] }}
      </p>
    </div>
  </section>
</template>

<style scoped>
.drops {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
  gap: 12px;
}
</style>
