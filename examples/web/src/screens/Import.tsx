// The file, its options and the running import are kept in TanStack Query, so they outlast leaving this screen.
import { keepPreviousData, useMutation, useMutationState, useQuery } from '@tanstack/react-query';
import { ApiError, newId } from 'taskwright-client';
import { queryClient } from '../api/queries.ts';
import { client, codeOf } from '../api/service.ts';
import { tz } from '../ui/dates.ts';
import { Page } from '../ui/Page.tsx';
import { showToast } from '../ui/toasts.ts';
import { Columns, Options, type Upload } from './ImportOptions.tsx';
import { Failure, Report } from './ImportReport.tsx';

const CHOSEN = ['chosen file'];

export function Import() {
  const { data: upload } = useQuery<Upload>({
    queryKey: CHOSEN,
    enabled: false,
    gcTime: Number.POSITIVE_INFINITY,
  });
  const set = (next: Upload) => queryClient.setQueryData(CHOSEN, next);

  function choose(input: HTMLInputElement) {
    const [file] = input.files ?? [];
    if (file) set({ id: newId(), file, options: { tz }, columns: {} });
    // Otherwise the same file, once it is mended, could not be chosen again.
    input.value = '';
  }

  return (
    <Page title="Import">
      <div className="stack">
        <p>
          Take a spreadsheet, a list, a calendar or another tool's export. Nothing is stored until you
          confirm.
        </p>
        <label>
          File
          <input type="file" onChange={({ target }) => choose(target)} />
        </label>
        {upload && <Steps key={upload.id} upload={upload} set={set} />}
      </div>
    </Page>
  );
}

const holdPage = (event: Event) => event.preventDefault();

function Steps({ upload, set }: { upload: Upload; set(upload: Upload): void }) {
  const { id, file, options, columns } = upload;
  const request = {
    body: file,
    ...options,
    column: Object.entries(columns).map((choice) => choice.join('=')),
  };
  const mutationKey = ['import', id];
  const { mutate } = useMutation({
    mutationKey,
    gcTime: Number.POSITIVE_INFINITY,
    // A file has one key, whatever its options. So pressing the button again after a lost answer imports nothing twice.
    async mutationFn() {
      const { created } = await client.importTasks(request, { headers: { 'Idempotency-Key': id } });
      return `Imported tasks: ${created.toLocaleString()}`;
    },
    onMutate: () => addEventListener('beforeunload', holdPage),
    onSettled(_outcome, error) {
      removeEventListener('beforeunload', holdPage);
      showToast({
        id,
        text: error ? `Could not import ${file.name}.` : `${file.name} is imported.`,
        stays: !!error,
      });
    },
  });
  const run = useMutationState({ filters: { mutationKey } }).at(-1);
  const dryRun = useQuery({
    queryKey: ['dry run', id, options, columns],
    queryFn: ({ signal }) => client.importTasks({ ...request, dry_run: true }, { signal }),
    staleTime: 'static',
    placeholderData: keepPreviousData,
  });

  if (run?.status === 'success') return <output>{String(run.data)}</output>;
  if (codeOf(run?.error) === 'idempotency_key_reused')
    return <output>{file.name} was imported already, with the earlier options.</output>;
  if (run?.status === 'pending') {
    return (
      <label>
        Importing {dryRun.data?.created.toLocaleString()} tasks from {file.name}. You can use the other
        screens meanwhile.
        <progress />
      </label>
    );
  }
  const errors = (dryRun.error instanceof ApiError && dryRun.error.problem?.errors) || [];
  const needsTitle = errors[0]?.type === 'no_title_column';
  // A file that is refused has no report, but its errors name the columns at fault.
  const found =
    dryRun.data?.columns ?? errors.flatMap(({ loc: [, , name] }) => (name ? { name, field: '' } : []));
  return (
    <>
      <h2 dir="auto">{file.name}</h2>
      <Options upload={upload} set={set} />
      <Columns upload={upload} set={set} found={found} needsTitle={needsTitle} />
      {dryRun.isFetching && <output>Reading the file…</output>}
      <Failure error={dryRun.error ?? run?.error} />
      {dryRun.data && (
        <>
          <Report {...dryRun.data} />
          <button type="button" disabled={dryRun.data.created === 0} onClick={() => mutate()}>
            Import these tasks
          </button>
        </>
      )}
    </>
  );
}
