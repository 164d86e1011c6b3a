import { useQuery } from '@tanstack/react-query';
import { client } from '../api/service.ts';
import { formatWhen, tz, useToday } from '../ui/dates.ts';

export function Completions() {
  const to = useToday();
  const { data: days = [] } = useQuery({
    queryKey: ['task', 'daily', to],
    queryFn: async () => (await client.getDailyTaskStats({ to, tz })).data,
  });
  const total = days.reduce((sum, { completed }) => sum + completed, 0);
  const most = Math.max(1, ...days.map(({ completed }) => completed));
  return (
    <figure className="chart">
      <ol aria-label="Completions by day">
        {days.map(({ date, completed }) => {
          const label = `${formatWhen(date)}: ${completed}`;
          return (
            <li
              key={date}
              className="bar"
              title={label}
              aria-label={label}
              style={{ height: `${(100 * completed) / most}%` }}
            />
          );
        })}
      </ol>
      <figcaption className="row">
        <span>{total.toLocaleString()} completed in 30 days</span>
        <span>Today: {days.at(-1)?.completed.toLocaleString()}</span>
      </figcaption>
    </figure>
  );
}
