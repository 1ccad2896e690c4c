/** Gives the focus to the table of the screen, or else to the screen. */
export function focusScreen(): void {
  const main = document.querySelector('main');
  (main?.querySelector<HTMLElement>('[role=grid]') ?? main)?.focus({ preventScroll: true });
}

/**
 * For when the control that had the focus may just have gone, as with a button that opens another
 * tab. The next keys, or a paste, would otherwise go nowhere.
 */
export function recoverFocus(): void {
  // Dialogs and menus first get their own turn to hand the focus back.
  setTimeout(() => document.activeElement?.matches('body, main') && focusScreen());
}
