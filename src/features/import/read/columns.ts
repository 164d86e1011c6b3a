import { OWN_COLUMNS, V1_COLUMNS } from '../../export/portable-task.ts';
import { PLAIN_FIELDS, type PlainField } from '../../tasks/fields.ts';

/** The names that each field goes by, best first, without case, accents, spaces or punctuation. */
const SYNONYMS = [
  [
    'title',
    'title taskname tasktitle task subject summary name todo item content text titel aufgabe betreff titre tache titulo tarea',
  ],
  [
    'description',
    'description taskdescription notes note details desc body content text beschreibung notizen descripcion notas',
  ],
  [
    'completed',
    'completed done complete iscompleted isdone iscomplete finished checked erledigt termine completado',
  ],
  ['status', 'status state statut estado'],
  ['priority', 'priority prio importance prioritat priorite prioridad'],
  ['due_date', 'duedate due dueon deadline dueby datedue fallig falligam falligkeit echeance vencimiento'],
  ['due_at', 'dueat duedatetime'],
  ['due_time', 'duetime'],
  ['tags', 'tags labels tag label categories category kategorien etiquettes etiquetas'],
  ['project', 'project projectname list listname projects projekt projet proyecto'],
  ['project_id', 'projectid'],
  ['project_description', 'projectdescription'],
  ['project_archived', 'projectarchived'],
  // In any table, so that an export which was edited in a spreadsheet hides what it did.
  ['project_private', 'projectprivate'],
  ['id', 'id taskid uuid'],
  ['parent_id', 'parentid parenttaskid parent'],
  ['assignee', 'assignee assignedto'],
  ['metadata', 'metadata'],
  ['created_at', 'createdat created createdon createddate datecreated creationdate createdtime erstellt'],
  ['updated_at', 'updatedat updated updatedon modified modifiedat lastmodified lastupdated datemodified'],
  ['completed_at', 'completedat completedon completeddate datecompleted completiondate completedtime doneat'],
  ['comments', 'comments comment'],
  ['section', 'section'],
] as const;

/** The fields that other tools have too, under names and with values of their own. */
export type CommonField = (typeof SYNONYMS)[number][0];
export type OwnField = (typeof OWN_COLUMNS)[number];
export type Field = CommonField | OwnField | PlainField;

export interface Column {
  name: string;
  /** Null for a column that goes to metadata. */
  field: Field | null;
  /** Set where the first release sent the column to metadata. It still goes there, as programs may look for it. */
  isAlsoMetadata?: boolean;
}

export const fold = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** A field without synonyms goes by its own name. It comes first, in case that name is another field's synonym. */
const FIELDS: { field: Field; names: string[] }[] = [
  ...PLAIN_FIELDS.filter(
    (field) => ![...SYNONYMS.map(([common]) => common), ...OWN_COLUMNS].some((other) => other === field),
  ).map((field) => ({
    field,
    names: [fold(field)],
  })),
  ...SYNONYMS.map(([field, names]) => ({ field, names: names.split(' ') })),
];

const V1_FIELDS = new Set<Field>([...V1_COLUMNS, 'status', 'comments']);
const OWN_FIELDS = [...OWN_COLUMNS.map((field) => ({ field, names: [fold(field)] })), ...FIELDS];

export const unmapped = (names: string[]): Column[] =>
  names.map((name, index) => ({ name: name.trim() || `Column ${index + 1}`, field: null }));

/** Maps each field to the column whose name fits it best. `isOwn` is for a file that Taskwright wrote. */
export function planColumns(names: string[], isOwn = false): Column[] {
  const columns = unmapped(names);
  const free = new Map<string, Column>();
  for (const column of columns.toReversed()) free.set(fold(column.name), column);
  for (const { field, names: synonyms } of isOwn ? OWN_FIELDS : FIELDS) {
    const name = synonyms.find((synonym) => free.has(synonym)) ?? '';
    const column = name && free.get(name);
    if (!column) continue;
    column.field = field;
    column.isAlsoMetadata = !isOwn && !V1_FIELDS.has(field);
    free.delete(name);
  }
  return columns;
}
