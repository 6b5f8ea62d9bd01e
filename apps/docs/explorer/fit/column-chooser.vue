<script setup lang="ts">
import type { Columns, Role } from "./fit-choices.js";

defineProps<{ roles: Record<string, Role>; header: string[] }>();
const columns = defineModel<Columns>({ required: true });

function choose(role: string, { target }: Event): void {
  columns.value = { ...columns.value, [role]: (target as HTMLSelectElement).value };
}
</script>

<template>
  <label v-for="({ label, none }, role) in roles" :key="role" class="choice">
    {{ label }}
    <select :name="role" :value="columns[role]" @change="choose(role, $event)">
      <option value="">({{ none ?? "choose" }})</option>
      <option v-for="name in header" :key="name" :value="name">{{ name }}</option>
    </select>
  </label>
</template>
