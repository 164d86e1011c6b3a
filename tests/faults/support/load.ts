import { randomUUID } from 'node:crypto';
import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRefusal, send } from './http.ts';
import { secondsSince, waitFor } from './rig.ts';

const WRITERS = 8;
const RETRY_MS = 25;
const REMINDER_MS = 3000;
const TAGS = ['red', 'green', 'blue', 'amber', 'grey'];

export const newTask = (n) => ({
  title: randomUUID(),
  completed: n % 4 === 0,
  tags: [TAGS[n % 5], TAGS[(n + 2) % 5]],
});

/** Writers that create, edit and delete their own tasks, and retry each write until it is acknowledged. */
export class WriteLoad {
  /** By title: the last acknowledged state of each task, or null once it is deleted. */
  ledger = new Map();
  /** By id: the history that each task's acknowledged writes call for. */
  actions = new Map();
  statuses = [];
  unexpected = [];
  acknowledged = 0;
  /** Only while this is set may a connection fail. */
  apiMayBeAway = false;
  #agent = new Agent({ keepAlive: true });
  #stopping = false;
  #abandoned = false;

  constructor(rig, addresses, users) {
    this.addresses = addresses;
    this.writers = Array.from({ length: WRITERS }, (_, n) => ({
      user: users[n % users.length],
      servedAt: 0,
    }));
    this.running = Promise.all(this.writers.map((writer) => this.#run(writer)));
    rig.teardown(() => {
      this.#stopping = this.#abandoned = true;
      this.#agent.destroy();
    });
  }

  /** Seconds from `start` until every writer has been acknowledged a write that it sent after this call. */
  async recovered(start = performance.now()) {
    const now = performance.now();
    await waitFor('every writer to succeed', () => this.writers.every(({ servedAt }) => servedAt > now));
    return secondsSince(start);
  }

  async stop() {
    this.#stopping = true;
    await this.running;
  }

  async #run(writer) {
    for (let n = 0; !this.#stopping; n++) {
      // Only tasks that stay pending get a reminder.
      const isReminded = n % 2 === 1 && n % 3 !== 0 && n % 5 !== 0;
      const reminders = isReminded ? [{ at: new Date(Date.now() + REMINDER_MS).toISOString() }] : [];
      const task = { ...newTask(n), reminders, assignee_id: writer.user.assigneeId };
      const create = { method: 'POST', path: '/tasks', body: task, key: task.title };
      const created = await this.#write(writer, create, 201);
      if (!created) continue;
      this.ledger.set(task.title, task);
      const { id } = JSON.parse(created.text);
      const [path, actions] = [`/tasks/${id}`, ['task.created']];
      this.actions.set(id, actions);
      if (n % 3 === 0) {
        const body = { completed: !task.completed, tags: newTask(n + 1).tags };
        const edited = await this.#write(writer, { method: 'PATCH', path, body }, 200);
        if (edited) {
          this.ledger.set(task.title, body);
          actions.push(body.completed ? 'task.completed' : 'task.reopened');
        }
      }
      if (n % 5 === 0 && (await this.#write(writer, { method: 'DELETE', path }, 204))) {
        this.ledger.set(task.title, null);
        actions.push('task.deleted');
      }
      // A fault seldom falls between a commit and its response, so act as if the last one before it had.
      const { interrupted, previous } = writer;
      Object.assign(writer, { interrupted: false, previous: create });
      if (interrupted && previous) await this.#write(writer, previous, 201);
    }
  }

  async #write(writer, request, expected) {
    for (let attempt = 0; !this.#abandoned; attempt++) {
      const address = this.addresses[this.statuses.length % this.addresses.length];
      const sentAt = performance.now();
      const answer = await send(address, this.#agent, { ...request, user: writer.user });
      const { status } = answer;
      this.statuses.push(status);
      if (status === expected || (status === 404 && request.method === 'DELETE' && attempt > 0)) {
        writer.servedAt = sentAt;
        if (writer.previous !== request) this.acknowledged++;
        return answer;
      }
      writer.interrupted = true;
      const excused = isRefusal(answer) || (this.apiMayBeAway && /^E[A-Z]+$/.test(status));
      if (!excused) this.unexpected.push(`${request.method} ${request.path} ${status} ${answer.text ?? ''}`);
      if (status < 500) return;
      await sleep(RETRY_MS);
    }
  }
}
