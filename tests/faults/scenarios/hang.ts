// The database stops answering without closing a connection, as a frozen machine does.
import { apiAt } from '../../support/api.ts';
import { taskwright } from '../../support/cli.ts';
import { signalFamily } from '../../support/processes.ts';
import { isRefusal } from '../support/http.ts';
import { WriteLoad } from '../support/load.ts';
import { secondsSince } from '../support/rig.ts';
import { embeddedService, signUpUsers } from '../support/service.ts';
import { verify } from '../support/verify.ts';

const LIMIT_SECONDS = 3;

async function timed(work) {
  const start = performance.now();
  return { result: await work(), seconds: secondsSince(start) };
}

export async function hang(rig) {
  const service = await embeddedService(rig, { STATEMENT_TIMEOUT_SECONDS: String(LIMIT_SECONDS) });
  const [operator, ...users] = await signUpUsers(service.address, 5);
  await taskwright(['admin', 'grant', operator.username], { DATABASE_URL: service.databaseUrl() });
  const { secret } = await operator.create('/auth/api-keys', { name: 'Scraper', scope: 'metrics' });
  const api = apiAt(service.address);
  const load = new WriteLoad(rig, [service.address], users);
  await load.recovered();

  const { pid } = service.postmaster();
  rig.teardown(() => service.postmaster().pid === pid && signalFamily(pid, 'SIGCONT'));
  signalFamily(pid, 'SIGSTOP');
  const answers = await Promise.all(
    [
      () => operator.get('/tasks'),
      () => operator.post('/tasks', { title: 'a' }),
      () => operator.get('/tasks/export'),
      () => api.post('/auth/login', { username: 'a', password: 'a' }),
      () => api.get('/ready'),
    ].map(timed),
  );
  rig.none(
    'answers other than 503',
    answers.map(({ result }) => result).filter((each) => !isRefusal(each)),
  );
  rig.within(
    '503',
    answers.map(({ seconds }) => seconds),
    LIMIT_SECONDS + 2,
  );
  const scrape = await timed(() => api.as(secret).get('/metrics'));
  rig.check(
    '/metrics answers',
    scrape.result.status === 200 && scrape.seconds < LIMIT_SECONDS,
    scrape.result.status,
  );
  signalFamily(pid, 'SIGCONT');
  rig.within('recovery', [await load.recovered()], 20);

  // With the default limit of 30 seconds, which the stop must not wait for.
  load.apiMayBeAway = true;
  await service.stop();
  await service.start({ STATEMENT_TIMEOUT_SECONDS: '' });
  await load.recovered();
  signalFamily(service.postmaster().pid, 'SIGSTOP');
  const stop = await timed(() => service.stop('SIGTERM'));
  rig.check('SIGTERM ends it with 0', stop.result === 0, stop.result);
  rig.within('exit', [stop.seconds], 10);
  await service.start();
  await verify(rig, load, service.databaseUrl());
}
