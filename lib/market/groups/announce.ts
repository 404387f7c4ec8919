import type { Db } from '@/lib/platform/database/database';
import type { groups } from '@/lib/platform/i18n/messages/groups';
import { notify } from '../notices/notify';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import type { GroupRequest } from './requests';

export const idsOf = async (db: Db, codes: string[]): Promise<string[]> =>
  (await db.party.findMany({ where: { code: { in: codes } }, select: { id: true } })).map(({ id }) => id);

/** For the messages `groups.summary.*`. */
export const summaryValues = (request: Pick<GroupRequest, 'groupName' | 'proposer' | 'parties'>) => ({
  group: request.groupName,
  proposer: request.proposer,
  parties: request.parties.join(', '),
  count: request.parties.length,
});

/** Tells some parties, or OST's desk, where a request stands. What must be acted on goes only to those who can. */
export async function announce(
  context: Context,
  request: GroupRequest,
  to: string[] | 'staff',
  news: keyof typeof groups.notice,
  values: Reason['values'] = {},
): Promise<void> {
  const who = news === 'invited' || news === 'sign' ? ('party.manage' as const) : undefined;
  const audience =
    to === 'staff' ? { staff: 'applications.decide' as const } : { partyIds: await idsOf(context.db, to), who };
  await notify(context, audience, {
    topic: 'groups',
    title: `groups.notice.${news}`,
    body: values.reason ? 'groups.reasonGiven' : `groups.summary.${request.kind}`,
    values: { ...summaryValues(request), ...values },
    href: `${to === 'staff' ? '/operator/groups' : '/portal/group'}/requests/${request.id}`,
  });
}
