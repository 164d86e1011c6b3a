import { useQuery } from '@tanstack/react-query';
import { pages, type Schemas } from 'taskwright-client';
import { collect, fetchAgain } from '../api/queries.ts';
import { client, homeOf, signedInId } from '../api/service.ts';
import { useStore } from '../api/store.ts';
import { nameOf, useRights, useWorkspaces } from '../api/workspace.ts';
import { AddForm } from '../ui/AddForm.tsx';
import { formatWhen } from '../ui/dates.ts';
import { Action, Choice, ErrorText, Field, Form, Select } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';

const ROLES = ['member', 'viewer', 'admin'] as const;
const PLACES = [...ROLES, 'guest'] as const;

const placeOf = ({ role, guest }: { role: string; guest: boolean }) => (guest ? 'guest' : role);

export async function invite(id: string, body: Schemas['InvitationCreate']): Promise<string> {
  const { token } = await client.createInvitation({ id, body });
  await fetchAgain('account', 'invitations');
  return token
    ? `Invited. You can also pass on this link: ${location.origin}/#invitation=${token}`
    : 'Invited.';
}

export function People() {
  const { current } = useWorkspaces();
  const members = useStore((store) => store.members());
  const { isAdmin } = useRights();
  const adminCount = members.filter(({ role }) => role === 'admin').length;

  async function addWorkspace(name: string) {
    location.assign(`${homeOf(await client.createWorkspace({ body: { name } }))}/people`);
  }

  return (
    <Page title="People">
      <ul className="lines" aria-label="Members">
        {members.map((member) => (
          <Person
            key={member.user_id}
            member={member}
            isLastAdmin={member.role === 'admin' && adminCount === 1}
          />
        ))}
      </ul>
      {isAdmin && current?.personal === false && <Invitations id={current.id} />}
      <h2>Start a workspace for a team</h2>
      <AddForm label="New workspace" add={addWorkspace} />
    </Page>
  );
}

function Person({ member, isLastAdmin }: { member: Schemas['Member']; isLastAdmin: boolean }) {
  const { workspace_id: id, user_id } = member;
  const [name, isMe] = [nameOf(member), user_id === signedInId];
  const canChange = useRights().isAdmin && !isLastAdmin;
  const setPlace = (place: (typeof PLACES)[number]) =>
    client.updateMember({
      id,
      user_id,
      body: place === 'guest' ? { role: 'viewer', guest: true } : { role: place, guest: false },
    });
  return (
    <li className="row">
      <span className="grow">
        <bdi>{name}</bdi> <small>@{member.username}</small>
      </span>
      {canChange ? (
        <Choice
          aria-label={`Role of ${name}`}
          values={PLACES}
          value={placeOf(member)}
          choose={setPlace}
          warningFor={(place) =>
            `Make ${isMe ? 'yourself' : name} ${place === 'admin' ? 'an' : 'a'} ${place}?`
          }
        />
      ) : (
        <small>{placeOf(member)}</small>
      )}
      {(canChange || (isMe && !isLastAdmin)) && (
        <Action
          aria-label={isMe ? 'Leave' : `Remove ${name}`}
          warning={isMe ? 'Leave this workspace?' : `Remove ${name} from this workspace?`}
          run={() => client.removeMember({ id, user_id })}
        >
          {isMe ? 'Leave' : 'Remove'}
        </Action>
      )}
    </li>
  );
}

function Invitations({ id }: { id: string }) {
  const { data = [], error } = useQuery({
    queryKey: ['account', 'invitations'],
    queryFn: () => collect(pages(client.listInvitations, { id, limit: 100 })),
  });
  const send = (field: (name: string) => string) =>
    invite(id, { email: field('email'), role: ROLES.find((role) => role === field('role')) ?? 'viewer' });
  return (
    <>
      {data.length > 0 && <h2>Invited</h2>}
      <ErrorText error={error} />
      <ul className="lines" aria-label="Invitations">
        {data.map((invitation) => (
          <li key={invitation.id} className="row">
            <bdi>{invitation.email}</bdi>
            <small className="grow">
              {placeOf(invitation)}, until {formatWhen(invitation.expires_at)}
            </small>
            <Action
              aria-label={`Revoke ${invitation.email}`}
              run={() =>
                client
                  .revokeInvitation({ id, invitation_id: invitation.id })
                  .then(() => fetchAgain('account', 'invitations'))
              }
            >
              Revoke
            </Action>
          </li>
        ))}
      </ul>
      <h2>Invite someone</h2>
      <Form button="Invite" submit={send}>
        <Field label="Email" name="email" type="email" />
        <Select label="Role" name="role" values={ROLES} />
        <small>To invite a guest, who sees only one project, open that project's members.</small>
      </Form>
    </>
  );
}
