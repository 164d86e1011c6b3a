// Keeps what is in memory equal to what is in the storage, whichever tab has written it.
import { type Chunks, Copy, isInTier } from './copy.ts';
import type { Change } from './objects.ts';
import { type CopyState, EMPTY_COPY, parseState, removalsBetween, STATE_KEY, type State } from './state.ts';
import type { StoreStorage } from './storage.ts';

/** Few enough that parsing them holds up no click. */
const ARCHIVE_CHUNKS_AT_ONCE = 4;
/** A copy of up to about 2,000 objects loads too fast to be worth showing in two steps. */
const SMALL_COPY_CHUNKS = 10;

/** Another tab has changed the copy since a request was made, so that its answer may be the older. */
export class Overtaken extends Error {}

export class Device {
  readonly copy = new Copy();
  state = parseState(undefined);
  hasArchive = false;
  /** Called when the state or the copy has changed. */
  onChange = () => {};
  private readonly closing = new AbortController();
  /** Aborts when the store closes. */
  readonly signal = this.closing.signal;
  private text: string | undefined;
  private signOuts: number | undefined;
  private lastStep: Promise<unknown> = Promise.resolve();

  private constructor(readonly storage: StoreStorage) {}

  /** Loads all but a large archive. */
  static async open(storage: StoreStorage): Promise<Device> {
    const device = new Device(storage);
    // A read that fails here fails again in the next sync, which reports it.
    const unwatch = storage.watch(() => device.refresh().catch(() => {}));
    device.signal.addEventListener('abort', unwatch);
    try {
      await device.refresh();
      if (device.state.copy.chunkKeys.length <= SMALL_COPY_CHUNKS) await device.loadArchive();
      return device;
    } catch (error) {
      await device.close();
      throw error;
    }
  }

  /** Lets the writes that were asked for finish. */
  close(): Promise<void> {
    return this.inTurn(async () => this.abort()).catch(() => {});
  }

  private abort(): void {
    this.closing.abort(new Error('The store is closed.'));
  }

  /** States must be taken in the order in which they were written. */
  private inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = this.lastStep.then(() => {
      this.signal.throwIfAborted();
      return step();
    });
    this.lastStep = result.catch(() => {});
    return result;
  }

  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const text = await this.storage.get(STATE_KEY);
      if (text !== this.text || this.signOuts === undefined) await this.take(text, parseState(text));
    });
  }

  async loadArchive(): Promise<void> {
    while (!this.hasArchive) {
      await this.inTurn(async () => {
        const { chunkKeys } = this.state.copy;
        const keys = chunkKeys.filter((key) => !this.copy.has(key)).slice(0, ARCHIVE_CHUNKS_AT_ONCE);
        const chunks = await this.read(keys);
        if (!chunks) return this.recover(this.text);
        this.copy.replace(chunkKeys, chunks);
        this.hasArchive = keys.length === 0;
        if (this.hasArchive) this.onChange();
      });
    }
  }

  /** Changes the state as it is in the storage. `onStored` runs before anyone hears of the change. */
  update(change: (state: State) => State, onStored = () => {}): Promise<void> {
    return this.inTurn(() => this.write(change, new Map(), onStored));
  }

  /** Stores changes that were fetched while the copy was `base`. Returns what it then is. */
  receive(base: CopyState, changes: Change[], progress: Partial<CopyState>): Promise<CopyState> {
    return this.inTurn(async () => {
      const { outdated, added } = this.copy.chunksAfter(changes);
      const chunkKeys = [...base.chunkKeys.filter((key) => !outdated.has(key)), ...added.keys()];
      const copy = { ...base, ...progress, chunkKeys };
      await this.write((state) => {
        if (JSON.stringify(state.copy) !== JSON.stringify(base)) throw new Overtaken();
        return { ...state, copy };
      }, added);
      return copy;
    });
  }

  private async write(change: (state: State) => State, added: Chunks, onStored = () => {}): Promise<void> {
    let { text, state } = this;
    await this.storage.update(STATE_KEY, (stored) => {
      const before = stored === this.text ? this.state : parseState(stored);
      state = this.isSignedOut(before) ? before : change(before);
      text = JSON.stringify(state);
      if (text === stored || this.isSignedOut(before)) return {};
      const chunks = [...added].map(([key, changes]) => [key, JSON.stringify(changes)]);
      return { ...removalsBetween(before, state), ...Object.fromEntries(chunks), [STATE_KEY]: text };
    });
    if (text === this.text) onStored();
    else await this.take(text, state, added, onStored);
    this.signal.throwIfAborted();
  }

  /** A storage that the browser has emptied counts none, and is just filled again. */
  private isSignedOut({ signOuts }: State): boolean {
    return signOuts > (this.signOuts ?? signOuts);
  }

  private async take(
    text: string | undefined,
    state: State,
    inHand: Chunks = new Map(),
    onTaken = () => {},
  ): Promise<void> {
    if (this.isSignedOut(state)) this.abort();
    const { chunkKeys } = this.signal.aborted ? EMPTY_COPY : state.copy;
    const wanted = chunkKeys.filter(
      (key) => !this.copy.has(key) && (this.hasArchive || isInTier(key, 'current')),
    );
    const chunks = await this.read(wanted, inHand);
    onTaken();
    if (!chunks) return this.recover(text);
    this.copy.replace(chunkKeys, chunks);
    this.text = text;
    this.state = this.signal.aborted ? parseState(undefined) : state;
    this.signOuts = state.signOuts;
    this.onChange();
  }

  /** Undefined if one is missing. */
  private async read(keys: string[], inHand: Chunks = new Map()): Promise<Chunks | undefined> {
    const found = await Promise.all(
      keys.map(async (key) => {
        const changes: Change[] | null =
          inHand.get(key) ?? JSON.parse((await this.storage.get(key)) ?? 'null');
        return changes ? [[key, changes] as const] : [];
      }),
    );
    const chunks = new Map(found.flat());
    return chunks.size === keys.length ? chunks : undefined;
  }

  /** A chunk that this state names is missing. Another tab has replaced it meanwhile, or else the copy is damaged. */
  private async recover(text: string | undefined): Promise<void> {
    const present = await this.storage.get(STATE_KEY);
    if (present !== text) return this.take(present, parseState(present));
    await this.write((state) => ({ ...state, copy: EMPTY_COPY }), new Map());
  }
}
