// Imports point one way, type imports too. `make lint` holds this, and docs/internals/architecture.md explains it.

// In each list, an entry may import those before it, and none after it.
const LAYERS = ['lib/', 'filter/', 'platform/', 'features/', 'app.ts', 'cli/', 'codegen/'];
const PLATFORM = [
  'config.ts',
  'access/',
  'contract/',
  'embedded-postgres/',
  'db/',
  'workspace/',
  'jobs/',
  'events/',
  'observe/',
  'feature.ts',
  'http/',
];
const FEATURES = [
  'mail/',
  'recurrence/',
  'prose/',
  'history/',
  'tasks/',
  'fields/',
  'views/',
  'tags/',
  'projects/',
  'sections/',
  'templates/',
  'comments/',
  'trash/',
  'reminders/',
  'statistics/',
  'workspaces/',
  'quick-add/',
  'invitations/',
  'webhooks/',
  'accounts/',
  'notifications/',
  'attachments/',
  'keys/',
  'admin/',
  'export/',
  'import/',
  'agents/',
  'service/',
  'sync/',
  'index.ts',
];

const anyOf = (folder, entries) => `^${folder}(${entries.join('|').replaceAll('.', '\\.')})`;

/** Also refuses an entry of the folder that the list lacks, so that a new one has to be given its place. */
function oneWay(folder, order, apart = []) {
  const upward = order.slice(0, -1).map((entry, index) => ({
    name: 'imports-point-down',
    from: { path: anyOf(folder, [entry]) },
    to: { path: anyOf(folder, order.slice(index + 1)) },
  }));
  const unlisted = {
    name: 'needs-a-place-in-dependency-cruiser-js',
    from: {},
    to: { path: `^${folder}`, pathNot: anyOf(folder, [...order, ...apart]) },
  };
  return [...upward, unlisted];
}

const rules = [
  ...oneWay('src/', LAYERS, ['client/']),
  ...oneWay('src/platform/', PLATFORM),
  ...oneWay('src/features/', FEATURES),
  {
    name: 'only-handlers-know-http',
    from: {
      path: '^src/(features|cli)/',
      pathNot: ['handlers\\.ts$', '^src/features/[^/]+/index\\.ts$', '^src/features/index\\.ts$'],
    },
    to: { path: '^src/platform/http/' },
  },
  {
    name: 'sdk-imports-no-server-code',
    from: { path: '^src/client/' },
    to: { path: '^src/', pathNot: '^src/(client|filter|lib)/' },
  },
  {
    name: 'sdk-without-its-store-stays-small',
    from: { path: '^src/client/', pathNot: '^src/client/store/' },
    to: { path: '^src/(client/store|filter|lib)/' },
  },
  { name: 'server-imports-no-sdk', from: { path: anyOf('src/', LAYERS) }, to: { path: '^src/client/' } },
  { name: 'no-cycles', from: { path: '^src/' }, to: { circular: true } },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, includeOnly: '^src/' },
};
