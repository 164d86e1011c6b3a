import { useTasks } from '../api/store.ts';
import { dayAfter, formatWhen, useToday, wallClock } from '../ui/dates.ts';

const DAYS = 30;

export function Completions() {
  const today = useToday();
  const tasks = useTasks({ filter: `completed_at > today - ${DAYS}d` });
  const byDay = Map.groupBy(tasks, ({ completed_at }) => wallClock(completed_at ?? 0).slice(0, 10));
  const days = Array.from({ length: DAYS }, (_, n) => dayAfter(today, n + 1 - DAYS));
  const countOn = (day: string) => byDay.get(day)?.length ?? 0;
  const most = Math.max(1, ...days.map(countOn));
  return (
    <figure className="chart">
      <figcaption className="row">
        <span>
          {tasks.length.toLocaleString()} completed in {DAYS} days
        </span>
        <span>Today: {countOn(today).toLocaleString()}</span>
      </figcaption>
      <ol aria-label="Completions by day">
        {days.map((day) => {
          const label = `${formatWhen(day)}: ${countOn(day)}`;
          return (
            <li
              key={day}
              className="bar"
              title={label}
              aria-label={label}
              style={{ height: `${(100 * countOn(day)) / most}%` }}
            />
          );
        })}
      </ol>
      <div className="row axis">
        {[1 - DAYS, -DAYS / 2, 0].map((offset) => (
          <small key={offset}>{formatWhen(dayAfter(today, offset))}</small>
        ))}
      </div>
    </figure>
  );
}
