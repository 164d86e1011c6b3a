import { useQuery } from '@tanstack/react-query';
import { pages } from 'taskwright-client';
import { client, collect, type Task } from '../api/service.ts';
import { nameOf, useCanEdit } from '../api/workspace.ts';
import { enqueue, useEditsSince } from '../outbox/outbox.ts';
import { formatWhen } from '../ui/dates.ts';
import { Form } from '../ui/Form.tsx';

export function Comments({ task }: { task: Task }) {
  const { data } = useQuery({
    queryKey: ['task', 'comments', task.id],
    queryFn: async () => ({
      askedAt: Date.now(),
      comments: await collect(pages(client.listComments, { id: task.id, limit: 100 })),
    }),
  });
  const comments = new Map(
    data?.comments.map(({ id, body, author, created_at }) => [
      id,
      { body, byline: `${nameOf(author)}, ${formatWhen(created_at)}` },
    ]),
  );
  for (const edit of useEditsSince(data?.askedAt)) {
    if (edit.kind === 'comment' && edit.task.id === task.id && !comments.has(edit.id))
      comments.set(edit.id, { body: edit.body, byline: 'You, sending…' });
  }

  return (
    <>
      <h2>Comments</h2>
      <ul className="lines" aria-label="Comments">
        {[...comments].map(([id, { body, byline }]) => (
          <li key={id}>
            <small>{byline}</small>
            <p className="text" dir="auto">
              {body}
            </p>
          </li>
        ))}
      </ul>
      {useCanEdit() && (
        <Form
          className="add"
          button="Comment"
          submit={(field) => void enqueue({ kind: 'comment', task, body: field('body') })}
        >
          <textarea
            name="body"
            aria-label="New comment"
            placeholder="New comment"
            required
            maxLength={20_000}
            // Escape would close the task, and lose the text.
            onKeyDown={(event) => event.currentTarget.value && event.stopPropagation()}
          />
        </Form>
      )}
    </>
  );
}
