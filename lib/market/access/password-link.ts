import { SYSTEM, type Portal } from '../use-case/caller';
import { renewLink } from './invite-user';

/** For whoever runs the server, when no administrator can sign in. It is audited as the portal's own act. */
export async function passwordLinkFor(portal: Portal, email: string): Promise<string> {
  const user = await portal.database.db.user.findFirst({
    where: { email: email.trim().toLowerCase(), disabledAt: null },
  });
  if (!user) throw new Error(`No enabled user has the address ${email}.`);
  return (await renewLink({ portal, actor: SYSTEM }, { userId: user.id })).path;
}
