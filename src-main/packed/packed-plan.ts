import type { CurrentPlan, PlacedLines, PlanDocument } from '../../shared/export/plan-document.ts';
import type { ItemResult } from '../../shared/planning/item-plan.ts';
import type { ProjectedPeriod } from '../../shared/planning/item-reports.ts';
import { pack, unpack, type Packed } from './packed.ts';

/** A plan on its way to the worker that exports it. A placed plan's lines are few enough as they are. */
export type PackedPlan =
  | PlacedLines
  | (Omit<CurrentPlan, 'results' | 'projections'> & {
      results: Packed<ItemResult>;
      projections: Packed<[string, ProjectedPeriod[]]>;
    });

export async function packPlan(document: PlanDocument, signal: AbortSignal): Promise<PackedPlan> {
  if ('lines' in document) return document;
  return {
    ...document,
    results: await pack(document.results, signal),
    projections: await pack(document.projections ?? [], signal),
  };
}

export function unpackPlan(plan: PackedPlan): PlanDocument {
  if ('lines' in plan) return plan;
  const { results, projections } = plan;
  return { ...plan, results: [...unpack(results)], projections: new Map(unpack(projections)) };
}
