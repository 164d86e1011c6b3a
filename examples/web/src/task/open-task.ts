import { useSearchParams } from 'react-router';

/** The open task is part of the address, so it has a link and the back button closes it. */
export function useOpenTask() {
  const [params, setParams] = useSearchParams();
  const others = [...params].filter(([name]) => name !== 'task');
  return {
    openId: params.get('task'),
    linkTo: (id: string) => ({ search: `?${new URLSearchParams([...others, ['task', id]])}` }),
    close: () => setParams(others),
  };
}
