import type { Draft, Stamp } from '../draft.ts';
import { type DateOrder, orderShown, splitDate } from './date-text.ts';

/** Bounds the survey of a JSON file that spells its keys in ever new ways. */
const MAX_COLUMNS = 1000;

function shownBy({ text }: Stamp) {
  const parts = /^\D*\d\d?[-/.]/.test(text) ? splitDate(text) : undefined;
  return parts?.unordered ? orderShown(parts) : undefined;
}

/** Works out whether a file puts the day or the month first, from the dates that can be read only one way. */
export class DateOrders {
  private shown?: Map<string, Set<DateOrder>>;

  constructor(
    readonly given: DateOrder | undefined,
    private readonly readAgain: () => AsyncIterable<Draft[]>,
  ) {}

  /** Surveys the whole file, the first time that a date needs it. */
  async prepareFor(drafts: Draft[]): Promise<void> {
    if (this.given || this.shown) return;
    if (!drafts.some(({ stamps }) => stamps.some((stamp) => shownBy(stamp) === 'ambiguous'))) return;
    const shown = new Map<string, Set<DateOrder>>();
    for await (const batch of this.readAgain()) {
      for (const stamp of batch.flatMap(({ stamps }) => stamps)) {
        const order = shownBy(stamp);
        if ((order === 'dmy' || order === 'mdy') && shown.size < MAX_COLUMNS)
          shown.set(stamp.column, (shown.get(stamp.column) ?? new Set<DateOrder>()).add(order));
      }
    }
    this.shown = shown;
  }

  /** The order of a column's ambiguous dates, unless the file shows none or both. */
  of(column: string, draft: Draft): DateOrder | undefined {
    const own = this.shown?.get(column);
    const [order, other] = own ?? new Set([...(this.shown?.values() ?? [])].flatMap((orders) => [...orders]));
    if (!order || other) return undefined;
    if (!own)
      draft.warnOnce(
        column,
        `Dates were read as ${order}, as in the other columns. If not, set "date_order".`,
      );
    return order;
  }
}
