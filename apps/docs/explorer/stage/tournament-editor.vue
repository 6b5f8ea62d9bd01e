<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from "vue";
import { asRows } from "../settings/params.js";
import { briefNumber } from "./brief-number.js";
import { contestColour, withContest } from "./contests.js";
import { afterArrow, type Cell } from "./grid-cursor.js";

const { species, drawn, given } = defineProps<{
  species: string[];
  persists: boolean[];
  /** The tournament that the run met. */
  drawn: number[][];
  given: unknown;
}>();
const emit = defineEmits<{ edit: [rows: number[][]] }>();
const board = useTemplateRef("board");
const cursor = shallowRef<Cell>({ row: 0, column: 0 });

/** The latest rows come before the run's, which may be a click behind. */
const matrix = computed(() => {
  const rows = asRows(given, drawn.length, drawn.length);
  return rows?.flat().every((cell) => typeof cell === "number") ? (rows as number[][]) : drawn;
});
const isCursor = (row: number, column: number): boolean =>
  row === cursor.value.row % species.length && column === cursor.value.column % species.length;

function edit(cell: Cell, { shiftKey }: MouseEvent): void {
  cursor.value = cell;
  if (cell.row !== cell.column) emit("edit", withContest(matrix.value, cell, shiftKey));
}

function move(event: KeyboardEvent): void {
  const size = species.length;
  const next = afterArrow(event, cursor.value, { rows: size, columns: size });
  if (!next) return;
  cursor.value = next;
  board.value?.querySelectorAll("button")[next.row * size + next.column].focus();
}
</script>

<template>
  <figure>
    <figcaption>Who beats whom</figcaption>
    <div ref="board" class="board" :style="{ '--size': species.length }" @keydown="move">
      <span />
      <span v-for="name in species" :key="name" class="column" aria-hidden="true">{{ name }}</span>
      <template v-for="(chances, row) in matrix" :key="row">
        <component :is="persists[row] ? 'span' : 's'" class="name">{{ species[row] }}</component>
        <button
          v-for="(chance, column) in chances"
          :key="column"
          type="button"
          :style="{ background: row === column ? 'none' : contestColour(chance) }"
          :class="{ wins: chance > 0.5 }"
          :tabindex="isCursor(row, column) ? 0 : -1"
          :aria-disabled="row === column"
          :title="`${species[row]} beats ${species[column]} with chance ${briefNumber(chance)}`"
          @click="edit({ row, column }, $event)"
        />
      </template>
    </div>
    <p class="hint">
      Blue (+): the row beats the column. Click a cell to reverse the contest, with Shift for a tie;
      arrow keys move. Species that are lost are struck out.
    </p>
  </figure>
</template>

<style scoped>
.board {
  display: grid;
  grid-template-columns: max-content repeat(var(--size), minmax(0, 32px));
  gap: 1px;
  padding: 4px;
  font-size: 12px;
  line-height: 1;
  place-items: center stretch;
}

.name,
.column {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.name {
  max-width: 6em;
  padding-right: 6px;
  text-align: right;
}

.column {
  max-height: 6em;
  place-self: end center;
  writing-mode: vertical-rl;
  rotate: 180deg;
}

.board button {
  min-height: 0;
  aspect-ratio: 1;
  overflow: hidden;
  padding: 0;
  border-color: var(--vp-c-divider);
  border-radius: 2px;
  line-height: 1;
}

.wins::before {
  color: white;
  content: "+" / "";
  text-shadow: 0 0 2px black;
}
</style>
