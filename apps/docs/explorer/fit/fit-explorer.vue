<script setup lang="ts">
import { computed, shallowRef } from "vue";
import FileDrop from "../controls/file-drop.vue";
import "../explorer.css";
import DownloadPanel from "../sharing/download-panel.vue";
import RunStatus from "../stage/run-status.vue";
import ColumnChooser from "./column-chooser.vue";
import { rateRoles, rolesInUse } from "./fit-choices.js";
import FitFigure from "./fit-figure.vue";
import FitSettings from "./fit-settings.vue";
import { useFit } from "./use-fit.js";

const { dropped, choices, opening, fitting, unchosen, start } = useFit();

/** The sentences of an answer that stand above the figure. The others follow it. */
const LEADING = 2;

const wantedGroup = shallowRef<string>();
const views = computed(() => fitting.output?.views ?? []);
const view = computed(
  () => views.value.find(({ group }) => group === wantedGroup.value) ?? views.value[0],
);

const status = computed(() => {
  const { state, progress, failure, stop, output } = fitting;
  if (opening.state !== "done")
    return { state: opening.state, failure: opening.failure, stop: opening.stop };
  if (unchosen.value.length > 0) {
    const answer = [`Choose a column for: ${unchosen.value.join(", ")}.`];
    return { state: "stopped" as const, stop, output: { answer, warnings: [] } };
  }
  return {
    state,
    progress,
    failure,
    stop,
    output: output && { answer: view.value.answer.slice(0, LEADING), warnings: output.warnings },
  };
});

function drop(table: "plots" | "rates", [file]: File[]): void {
  dropped.value = { ...dropped.value, [table]: file };
}
</script>

<template>
  <div class="explorer fit" :data-state="status.state">
    <section class="tables" aria-label="Your plants">
      <FileDrop
        :target="{ key: 'plants', shape: 'table' }"
        :name="dropped.plots?.name"
        hint="CSV or xlsx, with one row for each focal plant"
        @add="drop('plots', $event)"
        @remove="drop('plots', [])"
      />
      <ColumnChooser
        v-if="opening.output"
        v-model="choices.plots"
        :roles="rolesInUse(choices.plots)"
        :header="opening.output.plots.header"
      />
    </section>
    <section class="result" aria-label="Result">
      <RunStatus :run="status" @start="start" />
      <FitFigure v-if="view" :charts="view.charts">
        <label v-if="views.length > 1" class="row">
          {{ fitting.output?.by }}
          <select
            name="group"
            :value="view.group"
            @change="wantedGroup = ($event.target as HTMLSelectElement).value"
          >
            <option v-for="{ group } in views" :key="group" :value="group">{{ group }}</option>
          </select>
        </label>
      </FitFigure>
    </section>
    <section class="settings" aria-label="Settings">
      <FitSettings v-model="choices.settings" />
      <FileDrop
        :target="{ key: 'seed bank', shape: 'table' }"
        :name="dropped.rates?.name"
        hint="Optional: germination and seed survival, with one row for each species"
        @add="drop('rates', $event)"
        @remove="drop('rates', [])"
      />
      <ColumnChooser
        v-if="opening.output?.rates"
        v-model="choices.rates"
        :roles="rateRoles"
        :header="opening.output.rates.header"
      />
    </section>
    <div v-if="fitting.output" class="further">
      <section v-if="view.verdicts" aria-labelledby="each-pair">
        <h2 id="each-pair">{{ view.verdicts.title }}</h2>
        <p v-for="line in view.answer.slice(LEADING)" :key="line">{{ line }}</p>
        <table tabindex="0">
          <thead>
            <tr>
              <th v-for="name in view.verdicts.header" :key="name">{{ name }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in view.verdicts.rows" :key="row[0]">
              <td v-for="(cell, k) in row" :key="k" :data-label="view.verdicts.header[k]">
                {{ cell }}
              </td>
            </tr>
          </tbody>
        </table>
        <p class="hint">{{ fitting.output.verdictKey }}</p>
      </section>
      <section aria-labelledby="what-was-fitted">
        <h2 id="what-was-fitted">What was fitted</h2>
        <p>{{ fitting.output.answer.join(" ") }}</p>
        <p v-for="{ file, description } in fitting.output.readings" :key="file" class="hint">
          Read {{ file }}: {{ description }}
        </p>
      </section>
      <section aria-labelledby="take-it-with-you">
        <h2 id="take-it-with-you">Take it with you</h2>
        <p>
          With the tables beside it, <code>coexist fit fit.yaml</code> repeats this fit, and adds a
          report and scenarios to run.
        </p>
        <DownloadPanel
          :findings="fitting.output"
          :current="status.state === 'done'"
          subject="fit"
        />
      </section>
    </div>
  </div>
</template>

<style scoped>
.tables,
.settings {
  display: grid;
  gap: 6px;
  align-content: start;
}

.fit :deep(.choice) {
  display: grid;
  grid-template-columns: 7em minmax(0, 1fr);
  align-items: center;
}

table {
  overflow-wrap: normal;
}

@media (width >= 1100px) {
  .fit {
    grid-template-rows: auto 1fr;
    row-gap: 6px;
  }

  .result {
    grid-area: 1 / 2 / span 2;
  }
}

/* On a phone each pair is a card, with its headings beside its values. */
@media (width < 640px) {
  thead {
    display: none;
  }

  table :is(tbody, tr) {
    display: block;
  }

  table td {
    display: flex;
    gap: 12px;
    justify-content: space-between;
    padding: 2px 8px;
    border: 0;
    text-align: right;
  }

  td::before {
    content: attr(data-label);
    color: var(--vp-c-text-2);
    text-align: left;
  }
}
</style>
