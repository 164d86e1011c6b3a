import { truncate } from '../../../lib/errors.ts';
import { fold } from '../../../lib/fold.ts';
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
  [
    'start_date',
    'startdate start starton starts begin plannedstart beginn startdatum debut datededebut inicio fechadeinicio ' +
      'customfieldstartdate benutzerdefiniertefelderstartdate',
  ],
  [
    'estimate_minutes',
    'estimateminutes estimatedminutes estimatemin estimatehours estimatedhours estimateh estimatedtime timeestimate estimate',
  ],
  ['blocked_by', 'blockedby blockedbydependencies dependson dependencies predecessors'],
] as const;

/** Names for the due that count only where no column has one of its own, and that could not be a repeat's end. Earlier releases did not know them. */
const OTHER_DUE_NAMES =
  'finish finishdate plannedfinish enddate end targetdate falligkeitsdatum enddatum datedecheance fechadevencimiento fechalimite'.split(
    ' ',
  );

/** Jira names its columns in its user's language. Each row has the English name, then German, French and Spanish ones. */
const JIRA_NAMES = new Map(
  [
    'issuekey vorgangsschlussel cledeticket cleduticket clavedeincidencia clavedelaincidencia',
    'issueid vorgangsid iddeticket idduticket iddelaincidencia iddeincidencia',
    'issuetype vorgangstyp typedeticket tipodeincidencia',
    'summary zusammenfassung resume resumen',
    'status etat estado',
    'statuscategory statuskategorie categoriedetat categoriadeestado',
    'projectname projektname nomduprojet nombredelproyecto',
    'projectdescription projektbeschreibung descriptionduprojet descripciondelproyecto',
    'assignee zugewieseneperson bearbeiter personneassignee responsable personaasignada',
    'created erstellt creation creada creado',
    'updated aktualisiert miseajour actualizada actualizado',
    'resolved erledigt gelost resolue resolu resuelta resuelto',
    'duedate falligkeitsdatum datedecheance fechadevencimiento',
    'labels stichworter etiquettes etiquetas',
    'comment kommentar commentaire comentario',
    'parent ubergeordnet principal',
    'originalestimate ursprunglicheschatzung estimationoriginale estimacionoriginal',
    'attachment anhang piecejointe adjunto',
  ].flatMap((row) => row.split(' ').map((name, _, [english = '']) => [name, english] as const)),
);

/** The fields that other tools have too, under names and with values of their own. */
export type CommonField = (typeof SYNONYMS)[number][0];
export type OwnField = (typeof OWN_COLUMNS)[number];
export type Field = CommonField | OwnField | PlainField | 'percent_complete';

/** What the parameter `column` may name. */
export const MAPPABLE_FIELDS = [
  ...new Set<Field>([
    ...SYNONYMS.map(([field]) => field),
    ...PLAIN_FIELDS,
    'percent_complete',
    ...OWN_COLUMNS,
  ]),
];

/** Whether several columns may fill it. */
export const isRepeatable = (target: string) => /^(tags|comments|blocked_by|metadata|ignore)$/.test(target);

export interface Column {
  name: string;
  /** What sources know it by: see `keysOfHeader`. */
  key: string;
  /** Null for a column that goes to metadata. */
  field: Field | null;
  /** Set where the first release sent the column to metadata. It still goes there, as programs may look for it. */
  isAlsoMetadata?: boolean;
  /** Set if the caller has said what it is. */
  isChosen?: boolean;
  /** For the report, where `field` does not say it: the source reads the column in a way of its own. */
  takenFor?: string;
}

export const listed = (names: string[]) =>
  truncate(names.map((name) => `"${truncate(name, 60)}"`).join(', '), 600);

/** The folded names, and for Jira's export the English ones. */
export function keysOfHeader(names: string[]): string[] {
  const keys = names.map(fold);
  const isTranslated = keys.some((key) => key !== 'issuekey' && JIRA_NAMES.get(key) === 'issuekey');
  return isTranslated ? keys.map((key) => JIRA_NAMES.get(key) ?? key) : keys;
}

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

export const unmapped = (names: string[], keys = names.map(fold)): Column[] =>
  names.map((name, index) => ({
    name: name.trim() || `Column ${index + 1}`,
    key: keys[index] ?? '',
    field: null,
  }));

/** Maps each field to the column whose name fits it best. `isOwn` is for a file that Taskwright wrote. */
export function planColumns(names: string[], isOwn = false, keys?: string[]): Column[] {
  const columns = unmapped(names, keys);
  const free = new Map<string, Column>();
  for (const column of columns.toReversed()) free.set(column.key, column);
  for (const { field, names: synonyms } of isOwn ? OWN_FIELDS : FIELDS) {
    const name = synonyms.find((synonym) => free.has(synonym)) ?? '';
    const column = name && free.get(name);
    if (!column) continue;
    column.field = field;
    column.isAlsoMetadata = !isOwn && !V1_FIELDS.has(field);
    free.delete(name);
  }
  const otherDue = free.get(OTHER_DUE_NAMES.find((name) => free.has(name)) ?? ' ');
  if (otherDue && !columns.some(({ field }) => /^(due_date|due_at|recurrence)$/.test(field ?? '')))
    Object.assign(otherDue, { field: 'due_date', isAlsoMetadata: true });
  return columns;
}
