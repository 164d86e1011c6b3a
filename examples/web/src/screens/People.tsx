import type { Schemas } from 'taskwright-client';
import { client, homeOf } from '../api/service.ts';
import { nameOf, useMembers } from '../api/workspace.ts';
import { AddForm } from '../ui/AddForm.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';

const ROLES = ['member', 'viewer', 'admin'] as const;

export function People({ workspace }: { workspace: Schemas['Workspace'] }) {
  async function invite(field: (name: string) => string) {
    const role = ROLES.find((role) => role === field('role')) ?? 'viewer';
    const { token } = await client.createInvitation({
      id: workspace.id,
      body: { email: field('email'), role },
    });
    return token
      ? `Invited. You can also pass on this link: ${location.origin}/#invitation=${token}`
      : 'Invited.';
  }

  async function addWorkspace(name: string) {
    location.assign(`${homeOf(await client.createWorkspace({ body: { name } }))}/people`);
  }

  return (
    <Page title="People">
      <ul className="lines">
        {useMembers().map((member) => (
          <li key={member.user_id}>
            <bdi>{nameOf(member)}</bdi> <small>{member.role}</small>
          </li>
        ))}
      </ul>
      {workspace.role === 'admin' && !workspace.personal && (
        <>
          <h2>Invite someone</h2>
          <Form button="Invite" submit={invite}>
            <Field label="Email" name="email" type="email" />
            <label>
              Role
              <select name="role">
                {ROLES.map((role) => (
                  <option key={role}>{role}</option>
                ))}
              </select>
            </label>
          </Form>
        </>
      )}
      <h2>Start a workspace for a team</h2>
      <AddForm label="New workspace" add={addWorkspace} />
    </Page>
  );
}
