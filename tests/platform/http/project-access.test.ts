// Every operation within a workspace, on a private project's objects, as every kind of caller there.
import t from 'tap';
import { attach } from '../../features/attachments/support.ts';
import { startApi } from '../../support/api.ts';
import { attempt, permissionOf, secured } from '../../support/attempts.ts';
import { createTeam, snapshot } from '../../support/team.ts';

const api = await startApi(t);
const { id, admin, inside } = await createTeam(api);

const OK = 'ok';
// Written from the API's rules. Members and guests with the same project role get the same, but where a rule has a second list.
// "outside" has no role in the project, and may edit another. The two keys are the admin's, for this and that project.
const CALLERS = ['outside', 'viewer', 'commenter', 'editor', 'manager', 'key', 'otherKey'];
const RULES = [
  [
    [OK, OK, OK, OK, OK, OK, OK],
    /^(list(Tasks|TasksByCursor|TaskGroups|History|Tags|Projects|Sections|Changes|Members|Views)|get(Daily)?TaskStats|exportTasks|previewRecurrence|parseTask|streamEvents|getWorkspace|listTrash)$/,
  ],
  [
    [404, OK, OK, OK, OK, OK, 404],
    /^(get(Task|Comment|Attachment(Link)?|Project|Section)|downloadAttachment|list(Comments|Attachments|Watchers|TaskHistory|ProjectMembers))$/,
  ],
  [[404, 403, OK, OK, OK, OK, 404], /^(create|update|delete)(Comment|Attachment)$/],
  [
    [404, 403, 403, OK, OK, OK, 404],
    /^((replace|update|delete|move|restore|eraseTrashed|duplicate)Task|(update|move)(Project|Section)|(add|remove)Watcher)$/,
  ],
  [[422, 403, 403, OK, OK, OK, 422], /^(createTask|createSection|bulk(Create|Update|Delete)Tasks)$/],
  [[404, 403, 403, 403, OK, 403, 403], /^(set|remove)ProjectMember$/],
  [[403, 403, 403, 403, 403, OK, 404], /^delete(Project|Section)$/],
  [
    [403, 403, 403, 403, 403, 403, 403],
    /^deleteTag$|Webhook|Invitation|^((update|delete)Workspace|(add|update)Member)$/,
  ],
  [
    [OK, OK, OK, OK, OK, 403, 403],
    /^(createTag|updateTag|createProject|importTasks)$/,
    [403, 403, 403, 403, 403],
  ],
  [[OK, OK, OK, OK, OK, OK, 404], /^(getTag|getMember)$/, [404, OK, OK, OK, OK]],
  [[OK, OK, OK, OK, OK, OK, OK], /^(getField|listFields)$/],
  [[403, 403, 403, 403, 403, 403, 403], /^(create|update|delete)Field$/],
  [[404, OK, OK, OK, OK, 403, 404], /^duplicateProject$/, [404, 403, 403, 403, 403]],
  // The view is the admin's, and shared.
  [[OK, OK, OK, OK, OK, OK, OK], /^getView$/, [404, 404, 404, 404, 404]],
  [[OK, OK, OK, OK, OK, 403, 403], /^createView$/],
  [[403, 403, 403, 403, 403, 403, 403], /^(update|delete)View$/, [404, 404, 404, 404, 404]],
  [[OK, OK, OK, OK, OK, 403, 403], /ViewCalendar$/, [404, 404, 404, 404, 404]],
  [[403, 403, 403, 403, 403, 403, 403], /^removeMember$/, [404, 403, 403, 403, 403]],
];

async function join(fields) {
  const user = inside(await api.signUp());
  await admin.create(`/workspaces/${id}/members`, { username: user.username, ...fields });
  return user;
}
const people = { member: await join({ role: 'member' }), guest: await join({ role: 'viewer', guest: true }) };
// The guest of all other scenes would know the first.
const [knownColleague, unknownColleague] = [await join({ role: 'member' }), await join({ role: 'member' })];
const grant = (project, user, role) =>
  admin.must('PUT', `/projects/${project.id}/members/${user.id}`, { role });
const field = await admin.create('/fields', { key: 'stage', name: 'Stage', type: 'select' });
const otherProject = await admin.create('/projects', { name: 'Other' });
for (const user of Object.values(people)) await grant(otherProject, user, 'editor');

async function keyFor(project) {
  const key = { name: 'Key', scope: 'write', workspace_id: id, project_ids: [project.id] };
  return api.as((await admin.create('/auth/api-keys', key)).secret);
}

/** A private project with one of everything, all made by `user`, who then gets the role that the caller is named after. */
async function scene(user, name) {
  const colleague = name === 'outside' ? unknownColleague : knownColleague;
  const project = await admin.create('/projects', { name: 'Secret', private: true });
  await grant(project, colleague, 'viewer');
  await grant(project, user, 'editor');
  const tag = await admin.create('/tags', { name: project.id });
  const [task, deleted] = await Promise.all(
    [[tag.name], []].map((tags) => user.create('/tasks', { title: 'Task', project_id: project.id, tags })),
  );
  await user.must('DELETE', `/tasks/${deleted.id}`);
  const ids = {
    workspaces: id,
    projects: project.id,
    tasks: task.id,
    trash: deleted.id,
    tags: tag.id,
    fields: field.id,
    members: colleague.id,
    watchers: colleague.id,
    views: (await admin.create('/views', { name: 'View', shared: true })).id,
    comments: (await user.create(`/tasks/${task.id}/comments`, { body: 'Comment' })).id,
    attachments: (await attach(user, task, 'File')).id,
    sections: (await user.create('/sections', { name: 'Section', project_id: project.id })).id,
  };
  if (name === 'outside') await user.must('DELETE', `/projects/${project.id}/members/${user.id}`);
  else if (user !== admin) await grant(project, user, name);
  const caller = user === admin ? await keyFor(name === 'key' ? project : otherProject) : user;
  return { caller, ids };
}

const COLUMNS = [
  ...CALLERS.map((name, index) => ({ name, index, kind: index < 5 ? 'member' : 'key' })),
  ...CALLERS.slice(0, 5).map((name, index) => ({ name, index, kind: 'guest' })),
];
const sceneOf = ({ name, kind }) => scene(people[kind] ?? admin, name);
for (const column of COLUMNS) column.shared = await sceneOf(column);

/** A task stays in the project. The contract's examples would leave it out, and some names must be new. */
function bodyFor({ operationId }, ids) {
  const task = { title: 'New', project_id: ids.projects };
  return {
    createTask: task,
    replaceTask: task,
    bulkCreateTasks: { tasks: [task] },
    createTag: { name: crypto.randomUUID() },
  }[operationId];
}

for (const located of secured.filter((each) =>
  /^(tasks|comments|project|workspace|webhooks|views|calendars):/.test(permissionOf(each)),
)) {
  const { operationId, responses } = located.operation;
  t.test(operationId, async (t) => {
    const [usual, , ofGuests = usual] =
      RULES.find(([, pattern]) => pattern.test(operationId)) ?? t.fail('It needs a rule.');
    const expectedOf = ({ kind, index }) => (kind === 'guest' ? ofGuests : usual)[index];
    async function statusOf({ caller, ids }) {
      const query = operationId === 'deleteProject' ? { tasks: 'erase' } : {};
      return (await attempt(located, caller, ids, { body: bodyFor(located.operation, ids), query })).status;
    }

    const before = await snapshot(api.db);
    for (const column of COLUMNS.filter((each) => expectedOf(each) !== OK))
      t.equal(await statusOf(column.shared), expectedOf(column), `as ${column.kind}, ${column.name}`);
    t.strictSame(await snapshot(api.db), before, 'the refusals changed nothing');

    const isUsedUp = /^(delete|restore|erase|remove|bulkDelete|replace)/.test(operationId);
    for (const column of COLUMNS.filter((each) => expectedOf(each) === OK))
      t.equal(
        await statusOf(isUsedUp ? await sceneOf(column) : column.shared),
        Number(Object.keys(responses)[0]),
        `as ${column.kind}, ${column.name}`,
      );
  });
}
