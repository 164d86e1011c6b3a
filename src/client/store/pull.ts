// Reads the service's objects into the copy. Every answer shows objects as they are at that moment, and the feed then
// brings whatever changes later. So it is enough to store the answers in the order in which they were asked for.
import type { Operations } from '../../../generated/sdk.ts';
import { now } from '../../lib/time/instants.ts';
import { dayOf } from '../../lib/time/zones.ts';
import { pages } from '../pages.ts';
import type { Device } from './device.ts';
import type { Change, Objects, ObjectType } from './objects.ts';
import type { Call } from './send.ts';
import type { CopyState, Owner } from './state.ts';

const FEED_PAGE = 1000;
const LIST_PAGE = 100;

export class Pull {
  private copy: CopyState;
  private lastStored: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly client: Operations,
    private readonly device: Device,
    private readonly owner: Owner,
    /** Gives a request its time limit. */
    private readonly ask: <Answer>(request: (call: Call) => Promise<Answer>) => Promise<Answer>,
  ) {
    this.copy = device.state.copy;
  }

  /** Afterwards, the copy has every change from before the call, though maybe not yet the whole archive. */
  async catchUp(): Promise<void> {
    if (this.copy.fetched === 'nothing') await this.fetchCurrent();
    for (let hasMore = true; hasMore; ) {
      const page = await this.readFeed(this.copy.since);
      await this.store(page.data, { since: page.next_since });
      hasMore = page.has_more;
    }
    if (this.copy.isGuest) await this.fetchMembers();
  }

  async fetchArchivePage(): Promise<void> {
    const { data, has_more, next_since } = await this.readFeed(this.copy.archiveSince);
    await this.store(
      data,
      has_more ? { archiveSince: next_since } : { archiveSince: undefined, fetched: 'all' },
    );
  }

  private readFeed(since: string | undefined) {
    return this.ask((call) => this.client.listChanges({ since, limit: FEED_PAGE }, call));
  }

  private store(changes: Change[], progress: Partial<CopyState> = {}): Promise<unknown> {
    this.lastStored = this.lastStored.then(async () => {
      this.copy = await this.device.receive(this.copy, changes, progress);
    });
    return this.lastStored;
  }

  /** The feed begins with the oldest, so what an app shows first comes from the lists. */
  private async fetchCurrent(): Promise<void> {
    const { client } = this;
    if (!this.copy.since) await this.store([], { since: (await this.readFeed('now')).next_since });
    const { tz } = this.owner;
    const today = `"${dayOf(now(), tz)}"`;
    const few = [
      this.listAll('project', client.listProjects),
      this.listAll('section', client.listSections),
      this.listAll('view', client.listViews),
      this.listAll('field', client.listFields),
    ];
    // All go side by side, which spends less time on waiting for answers. None may still run when this returns.
    const results = await Promise.allSettled([
      Promise.all(few).then((lists) => this.store(lists.flat())),
      this.fetchMembers(),
      ...[`due <= ${today}`, `due > ${today}`, 'due = null'].map((filter) => this.fetchPending(filter, tz)),
    ]);
    for (const result of results) if (result.status === 'rejected') throw result.reason;
    await this.store([], { fetched: 'current' });
  }

  /** The first page shows at once. After that each batch is several times as large, so that an app draws only a few times. */
  private async fetchPending(filter: string, tz: string): Promise<void> {
    const list: List<'task'> = (page, call) =>
      this.client.listTasksByCursor({ completed: false, filter, tz, ...page }, call);
    const waiting: Change[] = [];
    let storedCount = 0;
    for await (const changes of this.list('task', list)) {
      if (waiting.push(...changes) < 8 * storedCount) continue;
      storedCount += waiting.length;
      await this.store(waiting.splice(0));
    }
    await this.store(waiting);
  }

  private async fetchMembers(): Promise<void> {
    const { workspaceId: id, userId } = this.owner;
    const members = await this.listAll('member', (page, call) =>
      this.client.listMembers({ id, ...page }, call),
    );
    const gone = [...this.device.copy.tables.member.keys()].map((id) => ({
      type: 'member',
      id,
      deleted: true,
    }));
    const isGuest = members.some(({ id, member }) => id === userId && member?.guest);
    // Of two changes to one object, the later counts.
    await this.store([...gone, ...members], { isGuest });
  }

  private async listAll<Type extends ObjectType>(type: Type, list: List<Type>): Promise<Change[]> {
    const all: Change[] = [];
    for await (const changes of this.list(type, list)) all.push(...changes);
    return all;
  }

  /** Each page of a list, as the feed would bring it. */
  private async *list<Type extends ObjectType>(type: Type, list: List<Type>): AsyncGenerator<Change[]> {
    for await (const { data } of pages((page: Paging) => this.ask((call) => list(page, call)), {
      limit: LIST_PAGE,
    }))
      yield data.map((object) => ({ type, id: idOf(object), deleted: false, [type]: object }));
  }
}

interface Paging {
  limit: number;
  cursor?: string;
}

type List<Type extends ObjectType> = (
  page: Paging,
  call: Call,
) => Promise<{ data: Objects[Type][]; next_cursor: string | null }>;

const idOf = (object: Objects[ObjectType]) => ('id' in object ? object.id : object.user_id);
