<script setup lang="ts">
const { listWidth = 'clamp(280px, 26%, 440px)' } = defineProps<{
  /** Any CSS width. Without a detail, the list fills the screen. */
  listWidth?: string;
  detailLabel: string;
}>();
</script>

<template>
  <div class="list-detail">
    <div class="pane" :style="{ flex: $slots.detail ? `0 0 ${listWidth}` : 1 }">
      <slot name="list" />
    </div>
    <section v-if="$slots.detail" class="pane detail" :aria-label="detailLabel">
      <slot name="detail" />
    </section>
  </div>
</template>

<style scoped>
.list-detail {
  display: flex;
  flex: 1;
  min-height: 0;
}

.pane {
  position: relative;
  display: flex;
  flex-direction: column;
  min-width: 0;
}

.detail {
  flex: 1;
  overflow: auto;
  border-left: 1px solid var(--border);
  container: detail / inline-size;
}
</style>
