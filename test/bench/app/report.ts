export function report(label: string, value: number, unit: string, target?: number) {
  const verdict = target ? `target ${target} ${unit}${value > target ? ': MISSED' : ''}` : '';
  const figure = value.toFixed(unit === 's' ? 1 : 0);
  console.log(`${label.padEnd(52)}${figure.padStart(7)} ${unit.padEnd(4)}${verdict}`);
}

export function reportTimes(label: string, milliseconds: number[], target: number) {
  const times = milliseconds.toSorted((a, b) => a - b);
  report(`${label}: median of ${times.length}`, times[times.length >> 1], 'ms', target);
  report(`${label}: slowest`, times.at(-1), 'ms', target);
}
