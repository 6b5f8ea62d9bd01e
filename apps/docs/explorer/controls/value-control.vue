<script setup lang="ts">
import { computed, shallowRef, useId, watch } from "vue";
import { valueInWords } from "../settings/control-words.js";
import type { Control } from "../settings/controls.js";

const { control } = defineProps<{ control: Omit<Control, "keys"> }>();
const emit = defineEmits<{ set: [value: Control["value"]]; slide: [value: number] }>();
const id = useId();
const describedBy = computed(() => control.description && `${id}-hint`);
const choice = computed({ get: () => control.value, set: (value) => emit("set", value) });

/** What is being typed, which a result that arrives meanwhile must not overwrite. */
const typed = shallowRef<string>();
watch(
  () => control.value,
  () => (typed.value = undefined),
);

const fieldOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;

/** An emptied field goes back to the default. */
function enter(field: HTMLInputElement): void {
  if (field.validity.badInput) return void field.reportValidity();
  typed.value = undefined;
  emit("set", field.value === "" ? undefined : control.range ? Number(field.value) : field.value);
}
</script>

<template>
  <div class="control">
    <label :for="id" :title="`In a scenario: ${control.path}`">
      {{ control.label }}
    </label>
    <select
      v-if="control.choices"
      :id
      v-model="choice"
      :name="control.path"
      :aria-describedby="describedBy"
    >
      <option v-if="control.value === undefined" :value="undefined">default</option>
      <option v-for="word in control.choices" :key="String(word)" :value="word">
        {{ valueInWords(word) }}
      </option>
    </select>
    <input
      v-else
      :id
      :name="control.path"
      :type="control.range ? 'number' : 'text'"
      :step="control.range && (control.range.whole ? 1 : 'any')"
      :value="typed ?? valueInWords(control.value)"
      :aria-describedby="describedBy"
      placeholder="not set"
      @input="typed = fieldOf($event).value"
      @change="enter(fieldOf($event))"
    />
    <input
      v-if="control.range && control.value !== undefined"
      type="range"
      :min="control.range.min"
      :max="control.range.max"
      :step="control.range.step"
      :value="control.value"
      :aria-label="`${control.title} slider`"
      @input="emit('slide', fieldOf($event).valueAsNumber)"
    />
    <p v-if="describedBy" :id="describedBy" class="hint">{{ control.description }}</p>
  </div>
</template>

<style scoped>
.control {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  column-gap: 8px;
  align-items: center;
  margin: 8px 0;
}

label {
  line-height: 1.2;
  overflow-wrap: anywhere;
}

input:not([type="range"]) {
  width: 7.5em;
}

select {
  max-width: 11em;
}

input[type="range"],
.hint {
  grid-column: 1 / -1;
}
</style>
