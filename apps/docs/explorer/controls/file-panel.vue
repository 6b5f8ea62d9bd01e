<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, shallowRef, watch } from "vue";
import { belongsBesideMap, type DroppedFiles, type FileSlot } from "../settings/file-slots.js";
import { type Params, type Settings, valueAt } from "../settings/params.js";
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

const fitting = useTask("fit");
const before = shallowRef<Record<string, Params>>({});
const names = computed(() =>
  slots.map(({ key }) => {
    const path = valueAt(settings.params, [key, "file"]);
    return typeof path === "string" ? path.replace(/^.*[/\\]/, "") : undefined;
  }),
);
const inUse = computed(() => names.value.some(Boolean));
watch(
  () => fitting.output,
  (fit) => fit && emit("fit", fit.params),
);

function add(slot: FileSlot, current: string | undefined, added: File[]): void {
  const files = { ...dropped.value, ...Object.fromEntries(added.map((one) => [one.name, one])) };
  dropped.value = files;
  // One that the settings name for another use, such as a table of classes, is only kept at hand.
  const named = JSON.stringify(settings.params[slot.key] ?? "");
  const file = added.find(
    ({ name }) => !belongsBesideMap(name) && (name === current || !named.includes(`"${name}"`)),
  );
  // A file that the settings already name keeps its options.
  if (!file || file.name === current) return emit("fit", settings.params);
  if (!current) before.value[slot.key] = settings.params;
  fitting.start({ settings, slot, file: file.name, dropped: files });
}
</script>

<template>
  <section aria-labelledby="your-own-data" :aria-busy="fitting.state === 'running'">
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
        @add="add(slot, names[position], $event)"
        @remove="emit('fit', before[slot.key] ?? preset)"
      />
    </div>
    <div class="readings">
      <p v-if="fitting.failure || (inUse && run.failure)" class="fault">
        {{ fitting.failure ?? run.failure }}
      </p>
      <p v-for="{ file, description } in run.output?.readings" :key="file + description">
        Read {{ file }}: {{ description }}.
      </p>
      <p v-if="inUse && run.output && run.state === 'done'">
        {{ fitting.output?.note }} {{ run.output.answer[0] }}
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
