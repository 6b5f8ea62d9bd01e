<script setup lang="ts">
import { shallowRef, watch } from "vue";
import type { Settings } from "../settings/params.js";

const { link, settings } = defineProps<{ link: () => string; settings: Settings }>();
const outcome = shallowRef("");
watch(
  () => settings,
  () => (outcome.value = ""),
);

async function copy(): Promise<void> {
  const address = link();
  try {
    await navigator.clipboard.writeText(address);
    outcome.value = "Copied.";
  } catch {
    outcome.value = "Copy it from the address bar.";
  }
}
</script>

<template>
  <span>
    The address holds every setting, painted cells included, but no file.
    <button type="button" @click="copy">Copy the link</button>
    <span aria-live="polite">&nbsp;{{ outcome }}</span>
  </span>
</template>
