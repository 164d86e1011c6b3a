// The one way from a file to rows: unpack it, detect its source, let that make drafts, and normalize each draft.

import { type FileRange, withScratchFile } from '../../../lib/files.ts';
import { yielder } from '../../../lib/yielding.ts';
import { locatedIn, type Report, SilentReport, unreadable } from '../report.ts';
import { viewFinder } from '../sources/notion.ts';
import { DateOrders, readDates } from '../values/dates.ts';
import { readRecurrence, readRelativeReminders } from '../values/schedule.ts';
import { type Detection, detectSource } from './detect.ts';
import { Draft, type ImportRow } from './draft.ts';
import { projectNamed } from './hierarchy.ts';
import { applyLimits, moveOverflow } from './limits.ts';
import type { ImportFormat, ImportSource, ReadContext, ReadOptions } from './source.ts';

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 2 * 2 ** 20;
const MAX_RESERVED_CHARACTERS = 128 * 2 ** 20;
/** Roughly the memory that a small object takes besides its text. */
const OBJECT_OVERHEAD = 100;
/** The second signature starts an empty archive. */
const ZIP_SIGNATURES = ['504b0304', '504b0506'];

/** The upload, or a file of an archive. */
interface Input {
  name?: string;
  /** Makes the ids that `newRef` invents differ from those in other files. */
  refPrefix: string;
  /** See `rankOfTable`. */
  rank?: number;
  open(): Detection | Promise<Detection>;
}

/**
 * Hands `use` the rows of a file in any format, a batch at a time. If any row has a fault, the batches end with an
 * error that names the first few.
 */
export async function withTaskFile<T>(
  bytes: FileRange,
  options: ReadOptions,
  report: Report,
  use: (file: { format: ImportFormat; batches: AsyncIterable<ImportRow[]> }) => Promise<T>,
): Promise<T> {
  if (!ZIP_SIGNATURES.includes((await bytes.head(4)).toString('hex'))) {
    const detection = await detectSource({ bytes }, options, report);
    const batches = batchesOf([{ refPrefix: 'item', open: () => detection }], options, report);
    return use({ format: detection.source.format, batches });
  }
  const { chooseParts } = await import('../archive/unpack.ts');
  const partOptions = { ...options, onProgress: undefined };
  return withScratchFile(async (scratch) => {
    const { format, parts } = await chooseParts(bytes, scratch, partOptions, report);
    const inputs = parts.map((part, index) => ({
      name: part.name,
      rank: part.rank,
      refPrefix: `file ${index + 1}, item`,
      open: () => detectSource(part, partOptions, report),
    }));
    return use({ format, batches: batchesOf(inputs, options, report) });
  });
}

function contextFor(refPrefix: string, { tz, project, mapping }: ReadOptions, report: Report): ReadContext {
  let refCount = 0;
  let reserved = 0;
  return {
    report,
    mapping,
    tz,
    project,
    newRef: () => `${refPrefix} ${++refCount}`,
    reserveMemory(characters) {
      reserved += characters + OBJECT_OVERHEAD;
      if (reserved > MAX_RESERVED_CHARACTERS)
        throw unreadable(
          'too_much_to_join',
          'More than 128 MiB of the file must be kept in memory to be joined. Export less at a time.',
        );
    },
  };
}

const lengthOf = ({ title, description, comments, metadata, fields, project }: ImportRow) =>
  [
    title,
    description,
    project?.description,
    JSON.stringify([fields, project?.metadata]),
    ...Object.values(metadata),
  ]
    .concat(comments.map(({ body }) => body))
    .reduce((sum: number, text) => sum + (text?.length ?? 0) + 20, 0);

/** Each batch costs a statement, so several small files share a batch. */
async function* batchesOf(
  inputs: Input[],
  options: ReadOptions,
  report: Report,
): AsyncGenerator<ImportRow[]> {
  let batch: ImportRow[] = [];
  let length = 0;
  // Some rows are slow, such as the first for each day in a zone.
  const yieldIfDue = yielder();
  const isView = viewFinder(contextFor('', options, report));
  const mayHaveViews = inputs[0]?.rank !== inputs.at(-1)?.rank;

  async function* fillBatches({ name, refPrefix, rank = 0, open }: Input) {
    const { source, read } = await open();
    const readAhead = () => read(contextFor(refPrefix, options, new SilentReport()));
    if (mayHaveViews && source.format === 'notion' && (await isView(readAhead(), rank))) {
      report.warn(1, null, 'This was not imported, because it is a view of a table that has all its tasks.');
      return;
    }
    const orders = new DateOrders(options.date_order, readAhead);
    const context = { source, orders, ...contextFor(refPrefix, options, report) };
    for await (const drafts of read(context)) {
      await orders.prepareFor(drafts);
      for (const draft of drafts) {
        for (const row of normalizeRow(draft, context)) {
          if (name) row.file = name;
          batch.push(row);
          length += lengthOf(row);
          if (batch.length >= BATCH_ROWS || length >= BATCH_CHARACTERS) {
            yield batch;
            [batch, length] = [[], 0];
          }
          await yieldIfDue();
        }
      }
    }
    report.throwIfFailed();
  }

  for (const input of inputs) {
    report.file = input.name;
    try {
      yield* fillBatches(input);
    } catch (error) {
      throw locatedIn(input.name, error);
    }
  }
  options.mapping.throwIfUnused();
  if (batch.length > 0) yield batch;
}

interface NormalizeContext extends ReadContext {
  source: ImportSource;
  orders: DateOrders;
}

/** Yields the draft's row, and then those of the subtasks in it. A row with a fault is reported and left out. */
function* normalizeRow(draft: Draft, context: NormalizeContext): Generator<ImportRow> {
  const { task, skipReason, subtasks } = draft;
  const { tz, orders, source } = context;
  if (skipReason?.kind !== 'deleted') readDates(draft, tz, orders);
  task.completed ||= draft.seemsCompleted && !draft.statesCompletion;
  if (skipReason && !(skipReason.kind === 'archived' && task.completed)) {
    yield* skip(draft, skipReason, context);
    return;
  }

  if (task.kind !== 'comments') normalizeProjectAndSection(draft, context.project);
  readRecurrence(draft, tz);
  readRelativeReminders(draft, tz);
  if (source.isTool && !draft.isOwn) moveOverflow(draft);
  if (subtasks.length > 0) task.ref ??= context.newRef();
  if (task.blockerRefs.length > 0 && !draft.isOwn) task.hasLooseBlockers = true;
  applyLimits(draft);
  if (draft.failed) return;
  yield task;

  for (const subtask of subtasks) {
    Object.assign(subtask.task, { parentRef: task.ref, project: task.project, section: task.section });
    subtask.task.position ??= task.position;
    subtask.task.created_at ??= task.created_at;
    subtask.zone ??= draft.zone;
    yield* normalizeRow(subtask, context);
  }
}

function* skip(
  { task, subtasks }: Draft,
  { kind, column }: NonNullable<Draft['skipReason']>,
  { report }: ReadContext,
) {
  report.skip(
    task.row,
    column,
    `The task${subtasks.length > 0 ? ', with its checklist,' : ''} was skipped, because it is ${kind}.`,
  );
  const marker = new Draft(task.row, report);
  Object.assign(marker.task, { kind, ref: task.ref });
  applyLimits(marker);
  if (!marker.failed) yield marker.task;
}

/** Gives a task the default project if it has none, and drops what cannot be made. */
function normalizeProjectAndSection(draft: Draft, defaultProject: string | undefined): void {
  const { project, section } = draft.task;
  if (project && project.name.trim() === '') {
    // A project cannot be made without a name.
    draft.task.project = null;
    if (project.ref) draft.keepInMetadata(draft.columnOf('project_id'), project.ref);
    if (project.description) draft.keepInMetadata(draft.columnOf('project_description'), project.description);
  }
  if (defaultProject) draft.task.project ??= projectNamed(defaultProject);
  if (section && !(section.name && draft.task.project)) {
    draft.task.section = null;
    if (section.name)
      draft.keepInMetadata(draft.columnOf('section'), section.name, 'A section needs a project.');
  }
}
