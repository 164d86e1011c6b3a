import type { Schemas } from 'taskwright-client';
import { fetchAgain } from '../api/queries.ts';
import { client, signedInId } from '../api/service.ts';
import { store, useStore } from '../api/store.ts';
import { nameOf, PROJECT_ROLES, useProjectMembers, useRights, useWorkspaces } from '../api/workspace.ts';
import { Action, Choice, ErrorText, Field, Form, Select } from '../ui/Form.tsx';
import { invite } from './People.tsx';

const roleNamed = (name: string) => PROJECT_ROLES.find((role) => role === name) ?? 'viewer';

const RoleField = ({ label }: { label: string }) => (
  <Select label={label} name="role" values={PROJECT_ROLES} defaultValue="editor" />
);

export function ProjectMembers({ project }: { project: Schemas['Project'] }) {
  const { id } = project;
  const { data: members = [], error } = useProjectMembers(id);
  const people = useStore((store) => store.members());
  const { current } = useWorkspaces();
  const { has, isAdmin } = useRights();
  const canManage = has('manager', id);
  const others = people.filter(({ user_id }) => !members.some((member) => member.user_id === user_id));

  const changed = () => fetchAgain('account');
  const setRole = (user_id: string, role: Schemas['ProjectRole']) =>
    client.setProjectMember({ id, user_id, body: { role } }).then(changed);
  const inviteGuest = (field: (name: string) => string) =>
    invite(current?.id ?? '', {
      email: field('email'),
      role: 'viewer',
      guest: true,
      project_id: id,
      project_role: roleNamed(field('role')),
    });

  return (
    <div className="stack">
      <label className="row">
        <input
          type="checkbox"
          checked={project.private}
          disabled={!canManage}
          onChange={() => store.updateProject(id, { private: !project.private })}
        />
        Private: only its members and the workspace's admins see it
      </label>
      <ErrorText error={error} />
      <ul className="lines" aria-label="Members">
        {members.map(({ user_id, role, ...person }) => (
          <li key={user_id} className="row">
            <span className="grow">
              <bdi>{nameOf(person)}</bdi>{' '}
              {people.some((each) => each.user_id === user_id && each.guest) && <small>guest</small>}
            </span>
            {canManage ? (
              <Choice
                aria-label={`Role of ${nameOf(person)}`}
                values={PROJECT_ROLES}
                value={role}
                choose={(role) => setRole(user_id, role)}
                warningFor={(role) => user_id === signedInId && `Change your own role to ${role}?`}
              />
            ) : (
              <small>{role}</small>
            )}
            {(canManage || user_id === signedInId) && (
              <Action
                aria-label={`Remove ${nameOf(person)}`}
                warning={`Remove ${nameOf(person)} from this project?`}
                run={() => client.removeProjectMember({ id, user_id }).then(changed)}
              >
                Remove
              </Action>
            )}
          </li>
        ))}
      </ul>
      {canManage && others.length > 0 && (
        <Form
          button="Add to the project"
          submit={(field) => setRole(field('person'), roleNamed(field('role')))}
        >
          <h2>Add someone from the workspace</h2>
          <label>
            Person
            <select name="person">
              {others.map((person) => (
                <option key={person.user_id} value={person.user_id}>
                  {nameOf(person)}
                </option>
              ))}
            </select>
          </label>
          <RoleField label="Their role" />
        </Form>
      )}
      {isAdmin && current?.personal === false && (
        <Form button="Invite as a guest" submit={inviteGuest}>
          <h2>Invite a guest, who sees only this project</h2>
          <Field label="Email" name="email" type="email" />
          <RoleField label="The guest's role" />
        </Form>
      )}
    </div>
  );
}
