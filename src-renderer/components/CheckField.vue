<script setup lang="ts">
defineProps<{ label: string }>();
const checked = defineModel<boolean>({ default: false });
</script>

<template>
  <label class="row">
    <input v-model="checked" type="checkbox" />
    {{ label }}
  </label>
</template>

<style scoped>
input {
  margin: 0;
}
</style>
