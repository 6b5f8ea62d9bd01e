<script setup lang="ts">
import type { Path } from "@coexist/core";
import { computed } from "vue";
import ControlPanel from "./controls/control-panel.vue";
import FilePanel from "./controls/file-panel.vue";
import PresetMenu from "./controls/preset-menu.vue";
import RunOptions from "./controls/run-options.vue";
import "./explorer.css";
import PhaseDiagram from "./phases/phase-diagram.vue";
import { controlGroups, withControl } from "./settings/control-groups.js";
import type { Control } from "./settings/controls.js";
import { type Featured, featuredFirst } from "./settings/featured.js";
import { fileSlots } from "./settings/file-slots.js";
import type { ModelCard } from "./settings/model-card.js";
import { withValue } from "./settings/params.js";
import CopyLink from "./sharing/copy-link.vue";
import DownloadPanel from "./sharing/download-panel.vue";
import ScenarioEditor from "./sharing/scenario-editor.vue";
import FilmPlayer from "./stage/film-player.vue";
import HabitatPainter from "./stage/habitat-painter.vue";
import RunStatus from "./stage/run-status.vue";
import TournamentEditor from "./stage/tournament-editor.vue";
import { useExplorer } from "./use-explorer.js";

const { model, featured, tournament } = defineProps<{
  model: ModelCard;
  /** The first two numbers among them are the axes that the phase diagram offers. */
  featured: Featured;
  /** The parameter that holds who beats whom. */
  tournament?: string;
}>();

const { settings, origin, dropped, run, held, start, change, open, link } = useExplorer(model);
const slots = fileSlots(model.schema);
const landscape = slots.find(({ shape }) => shape === "grid")?.key;
const params = computed(() => settings.value.params);
const groups = computed(() =>
  featuredFirst(
    controlGroups(model, params.value, origin.value, [landscape, tournament]),
    featured,
  ),
);
const film = computed(() => run.output?.film);

function set(...edits: [keys: Path, value: unknown][]): void {
  change({ params: edits.reduce((so, edit) => withControl(model, so, ...edit), params.value) });
}

function slide({ keys, range, value: from }: Control, to: number): void {
  const moved = withControl(model, params.value, keys, to);
  change({ params: moved }, range && { keys, range, from: Number(from), to });
}

/** Rows have no names, so names that came from a file move into the list of species. */
function setTournament(key: string, rows: number[][]): void {
  const species = params.value.species ?? film.value?.species.map((name) => ({ name }));
  change({ params: withValue({ ...params.value, species }, [key], rows) });
}
</script>

<template>
  <div class="explorer model" :data-state="held ? 'held' : run.state">
    <PresetMenu
      :examples="model.examples"
      :params
      @choose="open({ ...settings, draws: undefined, params: $event })"
    />
    <section class="first-controls" aria-label="First settings">
      <ControlPanel :groups="groups.slice(0, 1)" open @set="set" @slide="slide" />
    </section>
    <section class="stage" aria-label="Result">
      <div class="in-view">
        <RunStatus :run :held @start="start" />
        <p v-if="run.output?.rested" class="hint">{{ run.output.rested.reason }}</p>
        <FilmPlayer v-if="film" :film :labels="model.labels" :origin>
          <HabitatPainter
            v-if="landscape && film.scene?.kind === 'grid'"
            :scene="film.scene"
            :given="params[landscape]"
            @paint="set([[landscape], $event])"
          />
          <TournamentEditor
            v-if="tournament && run.output?.dominance"
            :species="film.species"
            :persists="run.output.persists"
            :drawn="run.output.dominance"
            :given="params[tournament]"
            @edit="setTournament(tournament, $event)"
          />
        </FilmPlayer>
      </div>
    </section>
    <section class="controls" aria-label="Further settings">
      <ControlPanel :groups="groups.slice(1)" @set="set" @slide="slide" />
      <RunOptions :settings :analyses="model.analyses" @change="change" />
    </section>
    <div class="further">
      <section aria-labelledby="take-it-with-you">
        <h2 id="take-it-with-you">Take it with you</h2>
        <p>
          <code>coexist run scenario.yaml</code> gives the same numbers, to rounding. Keep any files
          of your own beside the scenario. <CopyLink :link :settings />
        </p>
        <DownloadPanel :findings="run.output" :current="run.state === 'done'" subject="run" />
        <ScenarioEditor :settings @apply="open" />
      </section>
      <FilePanel
        v-model:dropped="dropped"
        :slots
        :settings
        :preset="model.examples[0].params"
        :run
        @fit="open({ ...settings, params: $event })"
      />
      <PhaseDiagram :groups :settings :dropped @pick="set" />
    </div>
  </div>
</template>
