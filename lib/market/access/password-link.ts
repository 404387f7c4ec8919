import { z } from 'zod';
import { SYSTEM, type Portal } from '../use-case/caller';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { renewLink } from './invite-user';
import { dropSecondFactor, findUser } from './user-changes';
import { USERS } from './users';

const resetFromCommandLine = command({
  action: 'resetSecondFactor',
  permission: 'system',
  lock: USERS,
  input: z.object({ userId: field.id }),
  run: async (context, { userId }) => dropSecondFactor(context, await findUser(context.db, userId)),
});

/** For whoever runs the server, when no administrator can sign in. It is audited as the portal's own act. */
export async function passwordLinkFor(
  portal: Portal,
  email: string,
  options: { resetSecondFactor?: boolean } = {},
): Promise<string> {
  const user = await portal.database.db.user.findFirst({
    where: { email: email.trim().toLowerCase(), disabledAt: null },
  });
  if (!user) throw new Error(`No enabled user has the address ${email}.`);
  if (options.resetSecondFactor) await resetFromCommandLine({ portal, actor: SYSTEM }, { userId: user.id });
  return (await renewLink({ portal, actor: SYSTEM }, { userId: user.id })).path;
}
