export function report(label: string, value: number, unit: string, target?: number) {
  const verdict = target ? `target ${target} ${unit}${value > target ? ': MISSED' : ''}` : '';
  const figure = value.toFixed(unit === 's' ? 1 : 0);
  console.log(`${label.padEnd(52)}${figure.padStart(7)} ${unit.padEnd(4)}${verdict}`);
}
