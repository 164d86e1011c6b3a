// The store knows which files a task has. Their contents go to and come from the service at once.
import { useMutation } from '@tanstack/react-query';
import { baseUrl, client, signedInId, type Task } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { useRights } from '../api/workspace.ts';
import { Action, ErrorText } from '../ui/Form.tsx';

const formatSize = (bytes: number) =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export function Files({ task: { id, project_id } }: { task: Task }) {
  const files = useStore((store) => store.attachments(id));
  const { has, isAdmin } = useRights();
  const canAttach = has('commenter', project_id);
  const upload = useMutation({
    async mutationFn(chosen: File[]) {
      // A task that was just made must reach the service before its file does.
      if (store.status.unsent > 0) await store.synced({ signal: AbortSignal.timeout(5000) }).catch(() => {});
      for (const body of chosen) await client.createAttachment({ id, body });
    },
  });

  /** A link needs no token, so the browser can show or save the file by itself. */
  async function open(attachment_id: string) {
    const { path } = await client.getAttachmentLink({ id, attachment_id });
    location.assign(new URL(path, baseUrl));
  }

  return (
    <>
      <h2>Files</h2>
      <ul className="lines" aria-label="Files">
        {files.map(({ id: attachment_id, name, size, uploader_id }) => (
          <li key={attachment_id} className="row">
            <Action run={() => open(attachment_id)} dir="auto">
              {name}
            </Action>
            <small className="grow">{formatSize(size)}</small>
            {canAttach && (isAdmin || uploader_id === signedInId) && (
              <Action
                aria-label={`Delete ${name}`}
                warning={`Delete ${name} for good?`}
                run={() => client.deleteAttachment({ id, attachment_id })}
              >
                ✕
              </Action>
            )}
          </li>
        ))}
      </ul>
      {canAttach && (
        <input
          type="file"
          multiple
          aria-label="Attach files"
          onChange={({ target }) => {
            upload.mutate([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      )}
      {upload.isPending && <output>Uploading…</output>}
      <ErrorText error={upload.error} />
    </>
  );
}
