export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Everything is set as text, so nothing in the data or the call can become markup. */
export const textElement = (tag: string, textContent: string, className = ''): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent, className });

/** Shows a notice, or hides it for no text. */
export function showNotice(id: string, text: string): void {
  Object.assign(element(id), { textContent: text, hidden: !text });
}
