<script setup lang="ts">
import type { Choices } from "./fit-choices.js";

const settings = defineModel<Choices["settings"]>({ required: true });

const menus = [
  {
    key: "curve",
    label: "Curve",
    options: {
      "": "compare all three",
      "beverton-holt": "Beverton-Holt",
      ricker: "Ricker",
      hassell: "Hassell",
    },
  },
  {
    key: "errors",
    label: "Errors",
    options: {
      "": "to suit the seeds",
      "negative-binomial": "negative binomial",
      lognormal: "lognormal",
      poisson: "Poisson",
    },
  },
  { key: "draws", label: "Draws", options: { 1000: "1,000, for a look", 4000: "4,000, to cite" } },
] as const;
const switches = { round: "Round the seeds", facilitation: "Let neighbours help" };

function set(key: string, { target }: Event): void {
  const { type, checked, value } = target as HTMLInputElement;
  settings.value = {
    ...settings.value,
    [key]: type === "checkbox" ? checked : Number(value) || value,
  };
}
</script>

<template>
  <label v-for="{ key, label, options } in menus" :key class="choice">
    {{ label }}
    <select :name="key" :value="settings[key] ?? ''" @change="set(key, $event)">
      <option v-for="(text, value) in options" :key="value" :value>{{ text }}</option>
    </select>
  </label>
  <label v-for="(label, key) in switches" :key class="row">
    <input type="checkbox" :name="key" :checked="settings[key]" @change="set(key, $event)" />
    {{ label }}
  </label>
</template>
