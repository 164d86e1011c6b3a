// Every read of a workspace's rows starts from a scope, which adds the reader's rule from sight.ts. The linter refuses
// any other query on those tables, by tests/support/unscoped-reads.grit.

import { type Expression, sql } from 'kysely';
import type { Reader } from '../access/access.ts';
import type { Database } from '../db/database.ts';
import { hiddenId } from '../db/expressions.ts';
import { builder } from '../db/prepared.ts';
import { isConfined, RULES, type ScopedTable, type Sight, seesProject, type Value } from './sight.ts';

/** For code that only builds a query, and so also serves a prepared one, where the sight's values are parameters. */
export type QueryScope = Scope<Value<string>>;

export class Scope<Id extends Value<string> = string> {
  private constructor(
    readonly db: Database,
    readonly sight: Sight<Id>,
  ) {}

  static of(
    db: Database,
    { workspaceId, userId, role, isGuest, isRestricted, keyProjectIds }: Reader,
  ): Scope {
    const reader = isRestricted && role !== 'admin' ? { id: userId, isGuest } : undefined;
    return new Scope(db, { workspaceId, reader, keyProjectIds: keyProjectIds ?? undefined });
  }

  /** For jobs, which act for nobody and see everything. */
  static unrestricted(db: Database, workspaceId: string): Scope {
    return new Scope(db, { workspaceId });
  }

  /** For a statement that is compiled once, and given a scope's values each time it runs. */
  static template(sight: Sight): QueryScope {
    return new Scope(builder, sight);
  }

  get workspaceId(): Id {
    return this.sight.workspaceId;
  }

  /** If so, the scope adds nothing to a query. */
  get seesAll(): boolean {
    return !this.sight.reader && !this.sight.keyProjectIds;
  }

  /** Whether it sees only some projects, and no task outside them. */
  get isConfined(): boolean {
    return isConfined(this.sight);
  }

  /** The same scope in a transaction, or on another server. */
  on(db: Database): Scope<Id> {
    return new Scope(db, this.sight);
  }

  /** The whole workspace, for estimates and for checks that hidden rows must pass too. No response may show its rows. */
  unrestricted(): Scope<Id> {
    return new Scope(this.db, { workspaceId: this.workspaceId });
  }

  /** The same scope, for a query that looks up many rows by their keys: see `hiddenId`. */
  forLookups(): QueryScope {
    return new Scope(this.db, { ...this.sight, workspaceId: hiddenId(this.workspaceId) });
  }

  sees(projectId: Expression<string | null>) {
    return seesProject(this.sight, projectId);
  }

  /** Starts a query on the rows of a table that are in the scope. To join them, use it as a subquery. */
  rows<Table extends ScopedTable>(table: Table) {
    return this.rowsAs(table, table);
  }

  rowsAs<Table extends ScopedTable, Alias extends string>(table: Table, alias: Alias) {
    const row = (column: string) => sql.ref<string | null>(`${alias}.${column}`);
    const inWorkspace = this.db
      .selectFrom(this.db.dynamic.table(table).as(alias))
      .where(sql<boolean>`${row('workspace_id')} = ${this.workspaceId}`);
    return this.seesAll ? inWorkspace : inWorkspace.where(RULES[table](row, this.sight));
  }
}

/** For jobs and figures that span all workspaces. No response may show these rows. */
export const rowsOfAllWorkspaces = <Table extends ScopedTable>(db: Database, table: Table) =>
  db.selectFrom(db.dynamic.table(table).as(table));
