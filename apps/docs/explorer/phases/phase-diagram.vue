<script setup lang="ts">
import type { Path } from "@coexist/core";
import { computed, shallowRef } from "vue";
import type { ControlGroup } from "../settings/control-groups.js";
import type { Control } from "../settings/controls.js";
import type { DroppedFiles } from "../settings/file-slots.js";
import { type Settings, withValue } from "../settings/params.js";
import DownloadPanel from "../sharing/download-panel.vue";
import { useTask } from "../worker/use-task.js";
import AxisChooser from "./axis-chooser.vue";
import { axisOver, type PhaseAxis, sweepRange } from "./phase-axis.js";
import PhaseMap from "./phase-map.vue";

const { groups, settings, dropped } = defineProps<{
  groups: ControlGroup[];
  settings: Settings;
  dropped: DroppedFiles;
}>();
const emit = defineEmits<{ pick: [...edits: [keys: Path, value: unknown][]] }>();

const sweep = useTask("phases");
const count = shallowRef(15);
const edited = shallowRef<(PhaseAxis | undefined)[]>([undefined, undefined]);
const mapped = shallowRef<{ controls: Control[]; settings: Settings }>();

const controls = computed(() =>
  groups
    .flatMap((group) => group.controls)
    .filter(({ range, value }) => range && value !== undefined),
);
const chosen = computed(() =>
  controls.value.slice(0, 2).map((offered, k) => {
    const own = controls.value.find(({ path }) => path === edited.value[k]?.path);
    return { control: own ?? offered, axis: (own && edited.value[k]) ?? axisOver(offered) };
  }),
);
const titles = computed(() => mapped.value?.controls.map(({ title }) => title) ?? []);
const isDegenerate = computed(() => new Set(chosen.value.map(({ axis }) => axis.path)).size < 2);

/** Whether anything but the two swept values has changed since the diagram was computed. */
const isOutdated = computed(() => {
  const { controls: swept = [], settings: then = settings } = mapped.value ?? {};
  const rest = ({ seed, replicates, params }: Settings): string =>
    JSON.stringify([
      seed,
      replicates,
      swept.reduce((so, { keys }) => withValue(so, keys, 0), params),
    ]);
  return rest(then) !== rest(settings);
});

function compute(): void {
  const ranges = chosen.value.map(({ control, axis }) => [
    axis.path,
    sweepRange(axis, count.value, control.range?.whole ?? false),
  ]);
  const { model, seed, replicates = 1, params } = settings;
  mapped.value = { controls: chosen.value.map(({ control }) => control), settings };
  sweep.clear();
  sweep.start({
    scenario: { model, seed, replicates, params, sweep: Object.fromEntries(ranges) },
    dropped,
  });
}

function pick(values: number[]): void {
  if (!mapped.value || isOutdated.value) return;
  emit("pick", ...mapped.value.controls.map(({ keys }, k): [Path, number] => [keys, values[k]]));
}
</script>

<template>
  <section class="phases" aria-labelledby="phase-diagram" :data-state="sweep.state">
    <h2 id="phase-diagram">Phase diagram</h2>
    <p>Who persists as two parameters vary, with all else as above. Click a cell to go there.</p>
    <p v-if="settings.draws" class="hint">The diagram leaves your draws out.</p>
    <AxisChooser
      v-for="({ axis }, k) in chosen"
      :key="k"
      :name="['Across', 'Up'][k]"
      :controls
      :axis
      @choose="edited = edited.with(k, $event)"
    />
    <div class="row">
      <label for="phase-count">Cells a side</label>
      <select id="phase-count" v-model="count">
        <option v-for="size in [7, 15, 25, 41]" :key="size" :value="size">{{ size }}</option>
      </select>
      <button v-if="isDegenerate" type="button" disabled>Choose two different parameters</button>
      <button v-else type="button" @click="sweep.state === 'running' ? sweep.stop() : compute()">
        {{ sweep.state === "running" ? "Cancel" : "Compute" }}
      </button>
      <span v-if="sweep.progress" class="share">
        {{ sweep.state === "stopped" ? "Cancelled at" : "Computed" }}
        {{ Math.floor(100 * sweep.progress.share) }}%
      </span>
      <span v-if="sweep.progress && isOutdated">The settings have changed since.</span>
    </div>
    <p v-if="sweep.failure" class="fault" role="alert">{{ sweep.failure }}</p>
    <PhaseMap v-else-if="sweep.progress" :phases="sweep.progress" :titles @pick="pick" />
    <template v-if="sweep.output">
      <p v-for="line in sweep.output.warnings" :key="line" class="hint">Note: {{ line }}</p>
      <DownloadPanel :findings="sweep.output" current subject="phase diagram" />
    </template>
  </section>
</template>
