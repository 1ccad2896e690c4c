import { ref, watch, type Ref } from 'vue';

const ROWS_A_FRAME = 14;

/**
 * How many rows a table may draw, which rises frame by frame to what it wants. Building a screen
 * and all its rows in one go would freeze the window of a busy computer.
 */
export function useRowAllowance(wanted: () => number): Readonly<Ref<number>> {
  const allowed = ref(0);
  watch(
    () => (allowed.value < wanted() ? allowed.value + ROWS_A_FRAME : undefined),
    (next) => {
      if (next !== undefined) afterFrame(() => (allowed.value = Math.max(allowed.value, next)));
    },
    { immediate: true },
  );
  return allowed;
}

function afterFrame(run: () => void): void {
  requestAnimationFrame(() => setTimeout(run));
}
