import { isAppCode } from '@/lib/platform/access/totp';
import type { people } from '@/lib/platform/i18n/messages/people';
import { notify } from '../notices/notify';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

type Writer = Pick<Context, 'db' | 'now'>;

/** A change to an account is told to its owner, who may not be the one who made it. */
export const tellUser = (
  context: Writer,
  userId: string,
  event: keyof typeof people.notice,
  values?: Reason['values'],
  key?: string,
): Promise<void> =>
  notify(
    context,
    { userIds: [userId] },
    {
      topic: 'account',
      title: `people.notice.${event}.title`,
      body: `people.notice.${event}.body`,
      values,
      href: '/account',
      key,
    },
  );

/** After a code was taken. One from the app is no news. */
export async function tellOfRecoveryCode(context: Writer, userId: string, code: string): Promise<void> {
  if (isAppCode(code)) return;
  const left = await context.db.recoveryCode.count({ where: { userId } });
  await tellUser(context, userId, 'recoveryCodeUsed', { left });
}
