/** A dialog opens before its contents are known, with the focus on Cancel, which Enter would press. */
export function takeFocus(control: HTMLElement): void {
  if (document.activeElement?.closest("dialog footer")) control.focus();
}
