// The headings of a list in plain text or Markdown.
import type { PortableProject, PortableSection } from '../row.ts';
import type { Draft } from './draft.ts';
import { projectNamed, sectionNamed } from './groups.ts';
import type { Context } from './source.ts';

/** A section needs a project, even if the file names none. */
const FALLBACK_PROJECT = 'Imported';

/** `#` names the project, and any lower heading a section. One is made only once it has a task, since it may head prose. */
export class Headings {
  private project: PortableProject | null = null;
  private section: PortableSection | null = null;

  constructor(private readonly context: Context) {}

  add(level: number, name: string): void {
    if (level === 1) this.project = /\S/.test(name) ? projectNamed(name) : null;
    this.section = level === 1 ? null : sectionNamed(name);
  }

  place({ task }: Draft): void {
    task.section = this.section;
    task.project = this.project ?? (this.section && projectNamed(this.context.project ?? FALLBACK_PROJECT));
  }
}
