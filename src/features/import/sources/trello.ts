import type { PortableSection } from '../../export/portable-task.ts';
import type { Draft } from '../read/draft.ts';
import { containerDraft, positionOf, projectNamed, sectionNamed } from '../read/hierarchy.ts';
import {
  type Fields,
  forEachItem,
  type ImportSource,
  mapBatches,
  notKept,
  objectReader,
  type ReadContext,
} from '../read/source.ts';
import { unreadable } from '../report.ts';
import type { JsonFile } from '../syntax/json-file.ts';
import { type JsonObject, objectIn, objectsIn, textIn } from '../syntax/json-stream.ts';
import { addStart } from '../values/planning.ts';

const LISTS = /^\$\.\w+$/;

const FIELDS: Fields = {
  id: 'id',
  name: 'title',
  desc: 'description',
  datelastactivity: 'updated_at',
  ...notKept(
    'closed due duecomplete duereminder datecompleted pos labels attachments customfielditems checklists',
  ),
  ...notKept(
    'idboard idlist idlabels idchecklists idmembers idmembersvoted idshort idattachmentcover idorganization',
  ),
  ...notKept(
    'badges checkitemstates cover descdata email limits manualcoverattachment nodeid shortlink url subscribed',
  ),
};

/** What a card refers to by id, or what refers to a card. It may come anywhere in the file. */
class Board {
  details: JsonObject = {};
  readonly lists = new Map<unknown, { section: PortableSection | null; position: string; closed: boolean }>();
  /** Of labels, members, custom fields and those fields' options. */
  readonly names = new Map<unknown, string>();
  readonly comments = new Map<unknown, { text: string; date: string }[]>();
  readonly items = new Map<unknown, { name: string; isDone: boolean; due: string; position: string }[]>();

  constructor(private readonly reserveMemory: ReadContext['reserveMemory']) {}

  readonly readers: Record<string, (value: JsonObject) => void> = {
    $: (board) => {
      this.details = board;
    },
    '$.lists': ({ id, name, pos, closed }) => {
      this.reserveMemory(textIn(id).length + textIn(name).length);
      const position = positionOf(pos);
      this.lists.set(id, {
        section: sectionNamed(textIn(name), textIn(id), position),
        position,
        closed: closed === true,
      });
    },
    '$.labels': ({ id, name, color }) => this.name(id, name || color),
    '$.members': ({ id, username }) => this.name(id, username),
    '$.customFields': ({ id, name, options }) => {
      this.name(id, name);
      for (const option of objectsIn(options)) this.name(option.id, objectIn(option.value).text);
    },
    '$.actions': ({ type, data, date }) => {
      const { card, text } = objectIn(data);
      if (type === 'commentCard')
        this.add(this.comments, objectIn(card).id, { text: textIn(text), date: textIn(date) });
    },
    '$.checklists': ({ idCard, pos, checkItems }) => {
      for (const item of objectsIn(checkItems)) {
        const position = positionOf(pos, item.pos);
        this.add(this.items, idCard, {
          name: textIn(item.name),
          isDone: item.state === 'complete',
          due: textIn(item.due),
          position,
        });
      }
    },
  };

  private name(id: unknown, name: unknown): void {
    this.reserveMemory(textIn(id).length + textIn(name).length);
    this.names.set(id, textIn(name));
  }

  private add<Item extends object>(byCard: Map<unknown, Item[]>, cardId: unknown, item: Item): void {
    this.reserveMemory(textIn(cardId).length + Object.values(item).join('').length);
    if (!byCard.get(cardId)?.push(item)) byCard.set(cardId, [item]);
  }
}

/** Only the first card with an id gets what belongs to that id. */
function take<Item>(byCard: Map<unknown, Item[]>, cardId: unknown): Item[] {
  const items = byCard.get(cardId) ?? [];
  byCard.delete(cardId);
  return items;
}

function readExtras(draft: Draft, card: JsonObject, { names }: Board, { mapping }: ReadContext): void {
  const namesOf = (ids: unknown) => [ids ?? []].flat().flatMap((id) => names.get(id) ?? []);
  const labels = objectsIn(card.labels).map(({ name, color }) => textIn(name || color));
  draft.task.tags = labels.length > 0 ? labels : namesOf(card.idLabels);
  draft.assignToFirst('members', namesOf(card.idMembers));

  const links = objectsIn(card.attachments).map(({ url }) => textIn(url));
  if (links.length > 0) {
    draft.keepInMetadata('attachments', links.join('\n'));
    draft.loses('files', 'attachments');
  }
  for (const { idCustomField, idValue, value } of objectsIn(card.customFieldItems))
    mapping.read(
      draft,
      names.get(idCustomField) || textIn(idCustomField),
      names.get(idValue) ?? textIn(Object.values(objectIn(value))[0]),
    );
}

function readCard(draft: Draft, card: JsonObject, board: Board): void {
  const { task } = draft;
  const list = board.lists.get(card.idList);
  if (!list) draft.warn('idList', "The card's list is not in the file, so it is in no section.");
  task.section = list?.section ?? null;
  task.position = (list?.position ?? positionOf(null)) + positionOf(card.pos);
  draft.setCompleted(card.dueComplete === true);
  if (card.closed || list?.closed) draft.skipReason = { kind: 'archived', column: 'closed' };

  // An id starts with the second in which it was made.
  const second = /^[\da-f]{8}(?=[\da-f]{16}$)/.exec(textIn(card.id))?.[0];
  if (second) task.created_at = new Date(Number.parseInt(second, 16) * 1000).toISOString();
  draft.addDate({ field: 'due', column: 'due', text: textIn(card.due), form: 'time' });
  addStart(draft, { column: 'start', text: textIn(card.start), form: 'time' });
  if (task.completed)
    draft.addDate({ field: 'completed_at', column: 'dateCompleted', text: textIn(card.dateCompleted) });
  const minutes = Number.parseFloat(textIn(card.dueReminder));
  if (card.due && minutes >= 0)
    draft.rawReminders.push({
      column: 'dueReminder',
      text: String(minutes),
      offset: { days: 0, seconds: -60 * minutes },
    });

  // Trello lists the newest action first.
  const comments = take(board.comments, card.id).reverse();
  for (const { text, date } of comments) draft.addComment('actions', text, { created_at: date });
  if (comments.length > 0) draft.loses('authors', 'actions');
  const counted = Number(objectIn(card.badges).comments);
  if (counted > comments.length)
    draft.warn(
      'actions',
      `The file has only ${comments.length} of the card's ${counted} comments: Trello exports the last 1,000 actions.`,
    );
  for (const { name, isDone, due, position } of take(board.items, card.id)) {
    const subtask = draft.addSubtask(name, isDone);
    subtask.task.position = task.position + position;
    subtask.addDate({ field: 'due', column: 'due', text: due, form: 'time' });
  }
}

async function* readBoard(json: JsonFile, context: ReadContext) {
  const { report, reserveMemory } = context;
  const board = new Board(reserveMemory);
  await forEachItem(json.items(LISTS, Object.keys(board.readers)), ({ path, value }) =>
    board.readers[path]?.(value),
  );
  const { id, name, desc, closed, cards } = board.details;
  if (!Array.isArray(cards))
    throw unreadable('unknown_shape', 'The JSON looks like a Trello board, but has no "cards".');

  const project = projectNamed(textIn(name) || 'Trello', textIn(id) || null);
  yield [
    containerDraft(1, report, { ...project, description: textIn(desc) || null, archived: closed === true }),
    ...[...board.lists.values()].flatMap((list) =>
      list.closed ? [] : containerDraft(1, report, project, list.section),
    ),
  ];
  const read = objectReader(FIELDS, report);
  let row = 0;
  yield* mapBatches(json.items(LISTS, ['$.cards']), ({ value: card }) => {
    const draft = read(++row, card);
    draft.task.project = project;
    readCard(draft, card, board);
    readExtras(draft, card, board, context);
    return draft;
  });
}

export const trello: ImportSource = {
  format: 'trello',
  isTool: true,
  open({ json }, isRequested) {
    if (!json || json.layout.kind === 'array') return undefined;
    // The head may end before the cards begin.
    const isBoard =
      json.keys.some((key) => /^(cards|actions|labelNames|prefs)$/.test(key)) &&
      !json.keys.includes('idList');
    const isRecognised =
      isBoard && /"(idList|idBoard|idMemberCreator|commentCard|labelNames|permissionLevel)"/.test(json.head);
    return isRequested || isRecognised ? (context) => readBoard(json, context) : undefined;
  },
};
