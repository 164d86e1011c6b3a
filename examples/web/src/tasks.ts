import { type Client, pages, type Schemas } from 'taskwright/client';
import { act, element, find, setText } from './dom.ts';

const PAGE_SIZE = 8;
const PRIORITIES: Schemas['Priority'][] = ['low', 'medium', 'high', 'urgent'];

const title = find('title', HTMLInputElement);
const priority = find('priority', HTMLSelectElement);
const search = find('search', HTMLInputElement);
const state = find('state', HTMLSelectElement);
const level = find('level', HTMLSelectElement);
const list = find('tasks', HTMLUListElement);
const more = find('more', HTMLButtonElement);

for (const select of [priority, level]) select.append(...PRIORITIES.map((name) => new Option(name)));
const chosen = (select: HTMLSelectElement) => PRIORITIES.find((name) => name === select.value);

/** Wires up the list and its controls. The result reads the list again, as far as it is shown. */
export function taskList(client: Client, onWrite: () => void): () => Promise<void> {
  let wanted = PAGE_SIZE;
  let loading = new AbortController();

  async function load(): Promise<void> {
    // A slow answer to an older search must not replace a newer one.
    loading.abort();
    loading = new AbortController();
    const { signal } = loading;
    const only = chosen(level);
    const query = {
      search: search.value || undefined,
      completed: state.value ? state.value === 'done' : undefined,
      priority: only && [only],
      limit: PAGE_SIZE,
      include_total: true,
    };
    const source = pages(client.listTasksByCursor, query, { signal });
    const tasks: Schemas['Task'][] = [];

    async function fill(): Promise<void> {
      more.disabled = true;
      let page: Schemas['TaskPage'] | undefined;
      while (tasks.length < wanted) {
        const next = await source.next();
        if (next.done) break;
        page = next.value;
        tasks.push(...page.data);
      }
      signal.throwIfAborted();
      const focused = document.activeElement?.id;
      list.replaceChildren(...tasks.map(row));
      if (focused) document.getElementById(focused)?.focus();
      setText('count', tasks.length > 0 ? `${tasks.length} of ${page?.total ?? tasks.length}` : 'No tasks');
      more.hidden = !page?.next_cursor;
      more.disabled = false;
    }

    more.onclick = () => {
      wanted += PAGE_SIZE;
      act(fill);
    };
    await fill();
  }

  function row(task: Schemas['Task']): HTMLElement {
    const box = element('input', { id: task.id, type: 'checkbox', checked: task.completed });
    box.onchange = () =>
      act(async () => {
        await client.updateTask({ id: task.id, body: { completed: box.checked } }).finally(onWrite);
      });
    const badge = (text: string, kind = '') => element('span', { className: `badge ${kind}` }, text);
    return element(
      'li',
      {},
      element('label', {}, box, element('span', { className: 'title' }, task.title)),
      ...task.tags.map((tag) => badge(`#${tag}`)),
      task.priority === 'none' ? '' : badge(task.priority, task.priority),
    );
  }

  find('add', HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    const body = { title: title.value, priority: chosen(priority) };
    title.value = '';
    act(async () => {
      await client.createTask({ body }).then(onWrite, (error) => {
        title.value ||= body.title;
        throw error;
      });
    });
  };

  let typing: number | undefined;
  find('filters', HTMLElement).oninput = () => {
    wanted = PAGE_SIZE;
    clearTimeout(typing);
    typing = setTimeout(() => act(load), 150);
  };
  return load;
}
