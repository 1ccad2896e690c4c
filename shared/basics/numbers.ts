/** The upper one of two in the middle. 0 for no numbers. */
export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

/** The same without a sort, by Hoare's selection. It reorders the numbers, of which none may be NaN. */
export function medianInPlace(numbers: Float64Array): number {
  const middle = numbers.length >> 1;
  for (let low = 0, high = numbers.length - 1; low < high;) {
    const pivot = numbers[middle];
    let left = low;
    let right = high;
    while (left <= right) {
      while (numbers[left] < pivot) left++;
      while (numbers[right] > pivot) right--;
      if (left > right) break;
      const swapped = numbers[left];
      numbers[left++] = numbers[right];
      numbers[right--] = swapped;
    }
    if (right < middle) low = left;
    if (left > middle) high = right;
  }
  return numbers[middle] ?? 0;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** 0 for no numbers. */
export function mean(numbers: readonly number[]): number {
  return sum(numbers) / (numbers.length || 1);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}
/** Without the last binary digits of decimal arithmetic, and never −0. */
export function tidy(amount: number): number {
  if (Number.isInteger(amount)) return amount + 0;
  return Math.abs(amount) < 1e5
    ? Math.round(amount * 1e10) / 1e10 + 0
    : Math.round(amount * 1e4) / 1e4;
}

/** max(amount, 0) without a branch: on random demand it would be mispredicted. */
export function positive(amount: number): number {
  return (amount + Math.abs(amount)) * 0.5;
}
