import type { ItemEdit } from '../../shared/api/contract.ts';
import { call } from '../api/client.ts';
import { useNotices } from './notices.ts';
import { useScenarioStore } from './scenario.ts';

/** Changes one item's settings in the open scenario, and says so with an offer to undo. */
export function useItemEdit(): (edit: ItemEdit, done: string) => Promise<unknown> {
  const scenario = useScenarioStore();
  const notices = useNotices();
  return (edit, done) =>
    notices.attempt(() => call('editItems', { scenarioId: scenario.id, edits: [edit] }), {
      done,
      undoable: true,
    });
}
