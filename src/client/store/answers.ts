// `useSyncExternalStore` needs the very same array for as long as an answer has the same items.
import type { Workspace } from './workspace.ts';

/** A filter can name `now`, so an answer is worked out again after this long. */
const FRESH_MS = 1000;
/** Far more than a screen asks for. If a screen's own answers were dropped, it would draw for ever. */
const MAX_ANSWERS = 50_000;

type ByKey = Map<string, { at: number; list: unknown[] }>;

export class Answers {
  private workspace: Workspace | undefined;
  private present: ByKey = new Map();
  /** Those from before the last change, of which most will be the same again. */
  private previous: ByKey = new Map();

  get<Item>(workspace: Workspace, key: unknown[], compute: (workspace: Workspace) => Item[]): Item[];
  get(workspace: Workspace, key: unknown[], compute: (workspace: Workspace) => unknown[]): unknown[] {
    if (workspace !== this.workspace || this.present.size > MAX_ANSWERS)
      [this.workspace, this.previous, this.present] = [workspace, this.present, new Map()];
    const [text, at] = [JSON.stringify(key), Date.now()];
    const known = this.present.get(text);
    if (known && Math.abs(at - known.at) < FRESH_MS) return known.list;

    const [earlier, fresh] = [(known ?? this.previous.get(text))?.list, compute(workspace)];
    const isSame = earlier?.length === fresh.length && earlier.every((item, index) => item === fresh[index]);
    const list = isSame ? earlier : fresh;
    this.present.set(text, { at, list });
    return list;
  }
}
