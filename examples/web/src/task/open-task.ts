import { useSearchParams } from 'react-router';

export const linkToTask = (id: string) => ({ search: `?task=${id}` });

/** The open task is part of the address, so it has a link and the back button closes it. */
export function useOpenTask() {
  const [params, setParams] = useSearchParams();
  return { openId: params.get('task'), close: () => setParams({}) };
}
