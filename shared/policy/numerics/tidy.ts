/** Without the last binary digits of decimal arithmetic, and never −0. */
export function tidy(amount: number): number {
  if (Number.isInteger(amount)) return amount + 0;
  return Math.abs(amount) < 1e5
    ? Math.round(amount * 1e10) / 1e10 + 0
    : Math.round(amount * 1e4) / 1e4;
}
