import { ApiError, createClient, events } from 'taskwright/client';
import { act, find, setText, showError } from './dom.ts';
import { showStatistics } from './statistics.ts';
import { taskList } from './tasks.ts';

/** Filled in by serve.ts. */
declare const API_URL: string;

// The token lasts as long as the tab.
const token = () => sessionStorage.getItem('token') ?? undefined;
const client = createClient({ baseUrl: API_URL, token });
const signInForm = find('sign-in', HTMLFormElement);

signInForm.onsubmit = (event) => {
  event.preventDefault();
  act(async () => {
    const field = (id: string) => find(id, HTMLInputElement).value;
    const body = { username: field('username'), password: field('password') };
    if (event.submitter?.id === 'register')
      await client.register({ body: { ...body, email: field('email') } });
    sessionStorage.setItem('token', (await client.login({ body })).access_token);
    await showBoard();
  });
};

function forgetToken(): void {
  sessionStorage.removeItem('token');
  location.reload();
}

async function showBoard(): Promise<void> {
  signInForm.hidden = true;
  find('board', HTMLElement).hidden = false;
  const signOut = find('sign-out', HTMLButtonElement);
  signOut.hidden = false;
  signOut.onclick = () => act(() => client.logout().finally(forgetToken));

  // The server filters and sorts, so a change means asking again: once for a whole burst of them.
  let due = false;
  function refresh(): void {
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      Promise.all([reloadTasks(), showStatistics(client)]).catch(showError);
    }, 100);
  }
  const reloadTasks = taskList(client, refresh);

  function onConnection(connected: boolean): void {
    setText('live', connected ? 'Live' : 'Reconnecting…');
    find('live', HTMLElement).classList.toggle('on', connected);
    // Reading only once the stream is open leaves no gap in which a change could be missed.
    if (connected) refresh();
  }

  setText('live', 'Connecting…');
  try {
    for await (const { change } of events(client, { onConnection })) {
      if (change.type === 'task' || change.type === 'tag') refresh();
    }
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return forgetToken();
    setText('live', '');
    throw error;
  }
}

if (token()) act(showBoard);
else signInForm.hidden = false;
