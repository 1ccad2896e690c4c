<script setup lang="ts">
defineProps<{ label: string; disabled?: boolean }>();
const checked = defineModel<boolean>({ default: false });
</script>

<template>
  <label class="row">
    <input v-model="checked" type="checkbox" :disabled="disabled" />
    {{ label }}
  </label>
</template>

<style scoped>
input {
  margin: 0;
}
</style>
