import { useRef, useState } from 'react';
import { accountKey, type Task } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { nameOf, usePeopleWhoSee, useRights } from '../api/workspace.ts';
import { formatWhen } from '../ui/dates.ts';
import { Form } from '../ui/Form.tsx';

export function Comments({ task }: { task: Task }) {
  const comments = useStore((store) => store.comments(task.id));
  const edits = useStore((store) => store.unsentEdits());
  return (
    <>
      <h2>Comments</h2>
      <ul className="lines" aria-label="Comments">
        {comments.map(({ id, body, author, created_at }) => (
          <li key={id}>
            <small>
              <bdi>{nameOf(author)}</bdi>, {formatWhen(created_at)}{' '}
              {edits.some(({ objectId }) => objectId === id) && <em className="late">not sent yet</em>}
            </small>
            <p className="text" dir="auto">
              {body}
            </p>
          </li>
        ))}
      </ul>
      {useRights().has('commenter', task.project_id) && <NewComment task={task} />}
    </>
  );
}

const MENTION_AT_END = /(?<=^|\s)@([\w.-]*)$/;

/** The draft is kept in the browser, so it outlasts closing the task or the window. */
function NewComment({ task }: { task: Task }) {
  const key = accountKey(`draft ${task.id}`);
  const [text, setText] = useState(localStorage.getItem(key) ?? '');
  const box = useRef<HTMLTextAreaElement>(null);
  const begun = MENTION_AT_END.exec(text)?.[1]?.toLowerCase();
  const offers = usePeopleWhoSee(task.project_id).filter(
    ({ username }) => begun !== undefined && username.toLowerCase().startsWith(begun),
  );

  function write(next: string) {
    setText(next);
    if (next) localStorage.setItem(key, next);
    else localStorage.removeItem(key);
  }

  function mention(username: string) {
    write(text.replace(MENTION_AT_END, `@${username} `));
    box.current?.focus();
  }

  async function send() {
    if (text.trim()) await store.createComment(task.id, { body: text });
    if (box.current?.value === text || !box.current) write('');
  }

  return (
    <Form button="Comment" submit={send}>
      <textarea
        ref={box}
        aria-label="New comment"
        placeholder="New comment. Type @ to mention someone"
        required
        maxLength={20_000}
        value={text}
        onChange={({ target }) => write(target.value)}
      />
      {offers.slice(0, 5).map((person) => (
        <button
          key={person.user_id}
          type="button"
          className="quiet offer"
          onClick={() => mention(person.username)}
        >
          @{person.username} <bdi>{person.name}</bdi>
        </button>
      ))}
    </Form>
  );
}
