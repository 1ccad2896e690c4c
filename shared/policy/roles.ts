import type { Source, SourcingProblem } from './problem.ts';

/** Which supplier tops stock up, and which supplies the base. The model's regular one is `slow`. */
export interface Roles {
  fast: Source;
  slow: Source;
}

const AS_CALLED: Roles = { fast: 'express', slow: 'regular' };
const SWAPPED: Roles = { fast: 'regular', slow: 'express' };

export function rolesOf({ regular, express }: SourcingProblem): Roles {
  return regular && express && regular.leadTime < express.leadTime ? SWAPPED : AS_CALLED;
}
