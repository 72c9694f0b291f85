// What both views do with their page.

import { readText } from '../../src/reader/index.js';

const MAX_FILE_BYTES = 10_000_000;

export function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Always as text, since it may quote the input. */
export function say(id: string, text: string): void {
  element(id).textContent = text;
}

export const count = (value: number | bigint): string => value.toLocaleString('en-US');

export const several = (number: number | bigint, one: string, many = `${one}s`): string =>
  `${count(number)} ${Number(number) === 1 ? one : many}`;

export function showProgress(fraction: number): void {
  element<HTMLProgressElement>('progress').value = fraction;
}

export function setBusy(busy: boolean): void {
  const cancel = element<HTMLButtonElement>('cancel');
  // A disabled button would take the keyboard's place in the page with it.
  if (!busy && document.activeElement === cancel) element('solve').focus();
  cancel.disabled = !busy;
  showProgress(0);
}

/** Wires up the form. A file that is chosen or dropped goes into `field`, and is solved. */
export function listen(field: HTMLTextAreaElement, solve: () => void, cancel: () => void): void {
  async function load(chosen: File | undefined): Promise<void> {
    if (!chosen) return;
    try {
      if (chosen.size > MAX_FILE_BYTES) throw new Error('it is larger than 10 MB');
      let text = '';
      for await (const piece of readText([new Uint8Array(await chosen.arrayBuffer())])) {
        text += piece;
      }
      field.value = text;
      field.dispatchEvent(new Event('input'));
      solve();
    } catch (error) {
      say('error', `cannot read ${chosen.name}: ${(error as Error).message}`);
    }
  }

  element('form').addEventListener('submit', (event) => {
    event.preventDefault();
    solve();
  });
  element('cancel').addEventListener('click', cancel);
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') cancel();
  });
  const file = element<HTMLInputElement>('file');
  file.addEventListener('change', () => void load(file.files?.[0]));
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      // Dragged text is left to the field under it.
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') void load(event.dataTransfer.files[0]);
    });
  }
}
