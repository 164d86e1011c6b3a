import { useIsMutating } from '@tanstack/react-query';
import { Link } from 'react-router';
import type { Conflict, Edit, Refusal } from 'taskwright-client/store';
import { store, useStore } from '../api/store.ts';
import { useDescribe } from '../task/describe.ts';
import { describeProblem } from '../ui/messages.ts';
import { dismissToast, useToasts } from '../ui/toasts.ts';

/** Says what has not reached the service, and why. */
export function Notices() {
  const { online, unsent, conflicts, refused, error } = useStore((store) => store.status);
  const edits = useStore((store) => store.unsentEdits());
  const isImporting = useIsMutating({ mutationKey: ['import'] }) > 0;
  const trouble =
    error?.name === 'QuotaExceededError'
      ? 'This browser has no room left, so new edits cannot be kept. '
      : 'The service cannot be reached. Edits are kept here, and sent when it is back. ';
  return (
    <section className="notices" aria-label="Unsaved edits" data-unsent={unsent}>
      <div role="status">
        {(!online || error || unsent > 0) && (
          <details className={online && !error ? 'notice late' : 'notice'}>
            <summary>
              {(!online || error) && trouble}
              Waiting: {unsent}
            </summary>
            <Edits edits={edits} />
          </details>
        )}
        {isImporting && (
          <p className="notice">
            <Link to="/import">An import</Link> is under way. Keep this window open.
          </p>
        )}
      </div>
      {conflicts.map((conflict) => (
        <ConflictNotice key={conflict.id} {...conflict} />
      ))}
      {refused.map((refusal) => (
        <RefusalNotice key={refusal.id} {...refusal} />
      ))}
    </section>
  );
}

const VERBS = { create: 'add', update: 'change', move: 'move', delete: 'delete', restore: 'restore' };

const whatItDoes = ({ kind, type, label }: Edit) => (
  <>
    {VERBS[kind]} {type === 'comment' && 'a comment on '}“<bdi>{label}</bdi>”
  </>
);

const MAX_LISTED = 50;

function Edits({ edits }: { edits: Edit[] }) {
  const describe = useDescribe();
  return (
    <ul className="lines">
      {edits.slice(0, MAX_LISTED).map((edit) => (
        <li key={edit.id} className="text">
          To {whatItDoes(edit)}. {describe(edit.values)}
        </li>
      ))}
      {edits.length > MAX_LISTED && <li>And {edits.length - MAX_LISTED} more.</li>}
    </ul>
  );
}

function ConflictNotice({ id, field, edit, current }: Conflict) {
  const describe = useDescribe();
  const isDeletion = edit.kind === 'delete';
  return (
    <div role="alert" className="notice stack">
      <p>
        <strong>Could not {whatItDoes(edit)}.</strong> Someone else changed it first.
      </p>
      <p className="text">Theirs: {describe(current, isDeletion ? [field] : undefined)}</p>
      {!isDeletion && <p className="text">Yours: {describe(edit.values)}</p>}
      <Resolution id={id} mine={isDeletion ? 'Delete it anyway' : 'Keep mine'} theirs="Keep theirs" />
    </div>
  );
}

function RefusalNotice({ id, edit, dependents, message, problem }: Refusal) {
  const yours = useDescribe()(edit.values);
  const hasLostAccess = useStore((store) => store.status.access === 'lost');
  return (
    <div role="alert" className="notice stack">
      <p>
        <strong>Could not {whatItDoes(edit)}.</strong>{' '}
        {problem && !hasLostAccess ? describeProblem(problem) : message}
      </p>
      {yours && <p className="text">Yours: {yours}</p>}
      {dependents.length > 0 && <p>These wait for it:</p>}
      {dependents.length > 0 && <Edits edits={dependents} />}
      <Resolution id={id} mine="Try again" theirs="Discard" />
    </div>
  );
}

const Resolution = ({ id, mine, theirs }: { id: string; mine: string; theirs: string }) => (
  <div className="row">
    <button type="button" onClick={() => store.resolve(id, 'mine')}>
      {mine}
    </button>
    <button type="button" onClick={() => store.resolve(id, 'theirs')}>
      {theirs}
    </button>
  </div>
);

export const Toasts = () => (
  <section className="toasts stack" aria-label="Messages" aria-live="polite">
    {useToasts().map(({ id, text, undo }) => (
      <div key={id} className="row">
        <span>{text}</span>
        {undo && (
          <button
            type="button"
            onClick={() => {
              dismissToast(id);
              undo();
            }}
          >
            Undo
          </button>
        )}
        <button type="button" className="quiet" aria-label="Dismiss" onClick={() => dismissToast(id)}>
          ✕
        </button>
      </div>
    ))}
  </section>
);
