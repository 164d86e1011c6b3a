// A filter is tried out on the device as it is typed, and can then be saved as a view.
import { useEffect, useState } from 'react';
import { useNavigate, useParams, useSearchParams } from 'react-router';
import { FilterError, type TaskQuery } from 'taskwright-client/store';
import { client, signedInId } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { useRights } from '../api/workspace.ts';
import { TaskList } from '../task/TaskList.tsx';
import { tz } from '../ui/dates.ts';
import { Action, Field, Form } from '../ui/Form.tsx';
import { messageOf } from '../ui/messages.ts';
import { Page } from '../ui/Page.tsx';

/** Why the store cannot answer a query, if it cannot. */
export function mistakeIn(query: TaskQuery): string | undefined {
  try {
    store.count({ ...query, tz });
    return undefined;
  } catch (error) {
    return error instanceof FilterError
      ? `The filter, ${error.describeIn(query.filter ?? '')}.`
      : messageOf(error);
  }
}

function Matches({ query }: { query: TaskQuery }) {
  const mistake = useStore(() => mistakeIn(query));
  return mistake ? <output className="error">{mistake}</output> : <TaskList query={query} />;
}

export function Filter() {
  const given = useSearchParams()[0].get('filter') ?? 'not completed';
  const [filter, setFilter] = useState(given);
  useEffect(() => setFilter(given), [given]);
  const canShare = useRights().has('editor', null);
  const navigate = useNavigate();

  async function save(field: (name: string) => string) {
    const { id } = await client.createView({
      body: { name: field('name'), filter, shared: field('shared') !== '' },
    });
    navigate(`/views/${id}`);
  }

  return (
    <Page title="Filter">
      <div className="stack">
        <label>
          Which tasks
          <input
            value={filter}
            maxLength={4000}
            spellCheck={false}
            autoCapitalize="none"
            onChange={({ target }) => setFilter(target.value)}
          />
        </label>
        <small>For example: not completed and (overdue or priority &gt;= "high") and assignee_id = me</small>
        <Form className="row save" button="Save as a view" submit={save}>
          <Field label="Name" name="name" maxLength={200} />
          {canShare && (
            <label className="row">
              <input type="checkbox" name="shared" /> Share it
            </label>
          )}
        </Form>
      </div>
      <Matches query={{ filter }} />
    </Page>
  );
}

export function View() {
  const { id } = useParams();
  const view = useStore((store) => store.views().find((each) => each.id === id));
  const { isAdmin, has } = useRights();
  const navigate = useNavigate();
  if (!view) return <Page title="This view is not here" />;
  const canDelete = view.shared ? isAdmin || (view.owner_id === signedInId && has('editor', null)) : true;
  const remove = () => client.deleteView({ id: view.id }).then(() => navigate('/today'));
  return (
    <Page
      title={view.name}
      tools={
        canDelete && (
          <Action run={remove} warning={`Delete the view “${view.name}”?`}>
            Delete view
          </Action>
        )
      }
    >
      <small>
        {view.filter} {view.shared && '(shared)'}
      </small>
      <Matches key={view.id} query={{ view_id: view.id }} />
    </Page>
  );
}
