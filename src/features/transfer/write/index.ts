import type { PortableComment, PortableTask } from '../row.ts';
import { csvWriter } from './csv.ts';
import { jsonlWriter } from './jsonl.ts';

export interface FormatWriter {
  mediaType: string;
  /** What the file starts with, even if it has no tasks. */
  header: string;
  render(tasks: PortableTask[]): string;
  /** Only in a format that has comments: writes a task whose comments may not fit in memory together. */
  renderWithStreamedComments?(
    task: PortableTask,
    comments: AsyncIterable<PortableComment[]>,
  ): AsyncIterable<string>;
}

export const WRITERS: Record<'csv' | 'jsonl', FormatWriter> = { csv: csvWriter, jsonl: jsonlWriter };
