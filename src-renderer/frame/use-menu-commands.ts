import { onCommand, onEvent } from '../api/client.ts';
import { SCREEN_NAMES, useAppStore } from '../stores/app.ts';
import { useScenarioActions } from '../stores/scenario-actions.ts';
import { useScenarioStore } from '../stores/scenario.ts';
import { useOrdersStore } from '../views/orders/orders-store.ts';

/** The commands that mean the same on every screen. */
export function useMenuCommands(): void {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const actions = useScenarioActions();

  for (const screen of SCREEN_NAMES) onCommand(`go-${screen}`, () => (app.screen = screen));
  for (const dialog of ['new', 'rename', 'duplicate'] as const) {
    onCommand(`${dialog}-scenario`, () => actions.ask(dialog));
  }
  onCommand('delete-scenario', actions.remove);
  onCommand('export-scenario', actions.exportToFile);
  onCommand('import-scenario', actions.importFromFile);
  onCommand('export-plan', useOrdersStore().startExport);
  onCommand('open-sample', actions.openSample);
  onCommand('undo', () => actions.step('undo'));
  onCommand('redo', () => actions.step('redo'));
  onEvent('scenario-opened', ({ scenarioId }) => void scenario.open(scenarioId));
}
