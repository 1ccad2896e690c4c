/** What one check found. */
export interface Finding {
  text: string;
  /** How much of the item it concerns. */
  units: number;
}
