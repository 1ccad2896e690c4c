/** A plane that lies nowhere above a convex function of x and y. */
export interface Plane {
  constant: number;
  slopeX: number;
  slopeY: number;
}

interface LowestPoint {
  x: number;
  y: number;
  value: number;
}

/** Where a plane that falls in y meets one that rises in y: a line below the minimum over y. */
interface Crease {
  constant: number;
  slope: number;
  falling: Plane;
  rising: Plane;
}

/** The maximum of the planes added so far, whose own minimum is a lower bound on the function. */
export class CuttingPlanes {
  readonly #falling: Plane[] = [];
  readonly #rising: Plane[] = [];
  readonly #creases: Crease[] = [];

  add(plane: Plane): void {
    if (plane.slopeY < 0) {
      this.#falling.push(plane);
      for (const rising of this.#rising) this.#creases.push(creaseOf(plane, rising));
    } else {
      this.#rising.push(plane);
      for (const falling of this.#falling) this.#creases.push(creaseOf(falling, plane));
    }
  }

  /** Over x from `low` to `high` and every y. Needs one plane that falls in y and one that does not. */
  lowest(low: number, high: number): LowestPoint {
    let [left, right] = [this.#highestAt(low), this.#highestAt(high)];
    if (left.slope >= 0) return pointOn(left, low);
    if (right.slope <= 0) return pointOn(right, high);
    // A falling and a rising crease always cross at or below the minimum, so any turn may be the last.
    for (let turnsLeft = this.#creases.length; ; turnsLeft--) {
      const x = (right.constant - left.constant) / (left.slope - right.slope);
      const highest = this.#highestAt(x);
      if (highest === left || highest === right || turnsLeft === 0) {
        return pointOn(-left.slope < right.slope ? left : right, Math.max(low, Math.min(x, high)));
      }
      if (highest.slope < 0) left = highest;
      else right = highest;
    }
  }

  #highestAt(x: number): Crease {
    let highest = this.#creases[0];
    for (const crease of this.#creases) {
      if (crease.constant + crease.slope * x > highest.constant + highest.slope * x) {
        highest = crease;
      }
    }
    return highest;
  }
}

function creaseOf(falling: Plane, rising: Plane): Crease {
  const share = rising.slopeY / (rising.slopeY - falling.slopeY);
  return {
    constant: share * falling.constant + (1 - share) * rising.constant,
    slope: share * falling.slopeX + (1 - share) * rising.slopeX,
    falling,
    rising,
  };
}

function pointOn({ constant, slope, falling, rising }: Crease, x: number): LowestPoint {
  const apart = falling.constant - rising.constant + (falling.slopeX - rising.slopeX) * x;
  return { x, y: apart / (rising.slopeY - falling.slopeY), value: constant + slope * x };
}
