// Every read of a workspace's rows starts from a scope, which adds the reader's rule from sight.ts. The linter refuses
// any other query on those tables, by tests/support/unscoped-reads.grit.

import assert from 'node:assert';
import { type AliasableExpression, type Expression, sql } from 'kysely';
import type { Reader } from '../access/access.ts';
import type { Database } from '../db/database.ts';
import { hiddenId } from '../db/expressions.ts';
import { builder } from '../db/prepared.ts';
import { isConfined, RULES, type ScopedTable, type Sight, seesProject, type Value } from './sight.ts';

/** For code that only builds a query, and so also serves a prepared one, where the sight's values are parameters. */
export type QueryScope = Scope<Value<string>>;

const EACH_WORKSPACE = 'each_workspace';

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

  /**
   * One reader's scopes in several workspaces, which must all be of one `kind`. A query that starts from it fails
   * unless it runs within `inEachWorkspace`.
   */
  static across(scopes: Scope[]): QueryScope {
    const [first] = scopes;
    assert(first && scopes.every(({ kind }) => kind === first.kind));
    if (scopes.length === 1) return first;
    const workspaceIds = scopes.map(({ workspaceId }) => workspaceId);
    return new Scope(first.db, { ...first.sight, workspaceId: sql.id(EACH_WORKSPACE, 'id'), workspaceIds });
  }

  /** For a statement that is compiled once, and given a scope's values each time it runs. */
  static template(sight: Sight): QueryScope {
    return new Scope(builder, sight);
  }

  get workspaceId(): Id {
    return this.sight.workspaceId;
  }

  /** Scopes of one kind add the same conditions to a query, and differ only in their values. */
  get kind(): string {
    return `${this.sight.reader?.isGuest} ${!!this.sight.keyProjectIds}`;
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
    const { workspaceId, workspaceIds } = this.sight;
    return new Scope(this.db, { workspaceId, workspaceIds });
  }

  /** The same scope, for a query that looks up many rows by their keys: see `hiddenId`. */
  forLookups(): QueryScope {
    return new Scope(this.db, { ...this.sight, workspaceId: hiddenId(this.workspaceId) });
  }

  /** The query's rows from each of the scope's workspaces. With one workspace, that is the query itself. */
  inEachWorkspace<Row>(query: AliasableExpression<Row>): AliasableExpression<Row> {
    const { workspaceIds } = this.sight;
    if (!workspaceIds) return query;
    // The builder cannot select all columns of a query whose row type is a parameter.
    return sql<Row>`(select found.* from unnest(${workspaceIds}::uuid[]) as ${sql.id(EACH_WORKSPACE)} (id),
      lateral (select * from ${query} as found offset 0) as found)`;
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
