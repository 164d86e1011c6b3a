export function find<Found extends HTMLElement>(id: string, kind: new () => Found): Found {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no #${id}.`);
  return found;
}

/** Strings become text nodes, so no title is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function setText(id: string, text: string | number): void {
  find(id, HTMLElement).textContent = String(text);
}

export function showError(error: unknown): void {
  if (error instanceof DOMException && error.name === 'AbortError') return;
  setText('error', error instanceof Error ? error.message : String(error));
}

/** Does what the user asked for, and shows why if it fails. */
export function act(work: () => Promise<void>): void {
  setText('error', '');
  work().catch(showError);
}
