import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { Link } from 'react-router';
import { notifications, type Schemas } from 'taskwright-client';
import { byCursor, fetchAgain } from '../api/queries.ts';
import { client, homeOf } from '../api/service.ts';
import { nameOf, useWorkspaces } from '../api/workspace.ts';
import { ShowMore } from '../task/TaskList.tsx';
import { formatWhen } from '../ui/dates.ts';
import { Action, ErrorText } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { showToast } from '../ui/toasts.ts';

type Notification = Schemas['Notification'];

export const useNotifications = () =>
  useInfiniteQuery({
    queryKey: ['notifications'],
    ...byCursor((cursor) => client.listNotifications({ cursor })),
  });

export function useLiveNotifications(): void {
  useEffect(() => {
    const stop = new AbortController();
    const onConnection = (connected: boolean) => connected && fetchAgain('notifications');
    async function follow() {
      for await (const { notification } of notifications(client, { signal: stop.signal, onConnection })) {
        if (notification.type === 'reminder')
          showToast({ id: notification.id, text: inWords(notification), stays: true });
        fetchAgain('notifications');
        if (notification.type === 'added_to_project') fetchAgain('account');
      }
    }
    // It ends only with the sign-in, which the store notices too.
    follow().catch(() => {});
    return () => stop.abort();
  }, []);
}

function inWords({ type, actor, task_title, count }: Notification): string {
  const [who, task] = [nameOf(actor), task_title ?? `${count} tasks`];
  const sentences: Record<string, string> = {
    assigned: `${who} assigned you: ${task}`,
    mentioned: `${who} mentioned you in: ${task}`,
    commented: `${who} commented on: ${task}`,
    completed: `${who} completed: ${task}`,
    due_changed: `${who} changed the due of: ${task}`,
    unblocked: `No longer blocked: ${task}`,
    reminder: `Reminder: ${task}`,
    added_to_project: `${who} added you to a project`,
  };
  // The service may add types.
  return sentences[type] ?? `${type}: ${task}`;
}

const markRead = (body: Schemas['NotificationsToRead']) =>
  client.markNotificationsRead({ body }).then(() => fetchAgain('notifications'));

export function Notifications() {
  const { data, error, hasNextPage, fetchNextPage } = useNotifications();
  const all = data?.pages.flatMap((page) => page.data) ?? [];
  const readAll = !!data?.pages[0]?.unread_count && (
    <Action run={() => markRead({ up_to_id: all[0]?.id })}>Mark all as read</Action>
  );
  return (
    <Page title="Notifications" tools={readAll}>
      <ErrorText error={error} />
      {data && all.length === 0 && <p className="empty">Nothing here.</p>}
      <ul className="lines">
        {all.map((notification) => (
          <Line key={notification.id} {...notification} />
        ))}
      </ul>
      <ShowMore onClick={hasNextPage ? () => fetchNextPage() : undefined} />
    </Page>
  );
}

/** The inbox spans all of a person's workspaces, and a link to another loads a new page. */
function Line(notification: Notification) {
  const { id, workspace_id, project_id, task_id, read, created_at } = notification;
  const { all, current } = useWorkspaces();
  const other = all.find((each) => each.id === workspace_id && each !== current);
  const path = task_id ? `/notifications?task=${task_id}` : project_id ? `/projects/${project_id}` : '/today';
  const link = { className: read ? undefined : 'unread', children: inWords(notification) };
  const note = () => markRead({ ids: [id] }).catch(() => {});
  return (
    <li>
      {other ? (
        <a {...link} href={homeOf(other).replace(/\/$/, '') + path} onClick={note} />
      ) : (
        <Link {...link} to={path} onClick={note} />
      )}{' '}
      <small>
        {formatWhen(created_at)} {other && <bdi>in {other.name}</bdi>} {!read && '(unread)'}
      </small>
    </li>
  );
}
