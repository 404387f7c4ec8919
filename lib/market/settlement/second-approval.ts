import { parametersOn } from '@/lib/engine/rules/parameters';
import type { Day } from '@/lib/engine/time/days';
import { may, ROLES, type Permission } from '@/lib/platform/access/roles';
import { notify } from '../notices/notify';
import { loadParameters } from '../rules/load-rules';
import { Refusal, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

/** It governs what staff do, so the value of today counts, not that of the delivery month. */
export const needsSecondApproval = async ({ db, today }: Context): Promise<boolean> =>
  parametersOn(await loadParameters(db), today).text('second_approval') === 'yes';

/** The other users who hold a permission. */
export const colleaguesOf = ({ db }: Context, userId: string | null, permission: Permission) =>
  db.user.findMany({
    where: {
      id: { not: userId ?? undefined },
      role: { in: ROLES.filter((role) => may(role, permission)) },
      disabledAt: null,
    },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });

/** Why the user who prepared the work may not approve it. One who has no colleague to ask is told how to get on. */
export async function approvalBar(
  context: Context,
  preparedById: string | null,
  permission: Permission,
): Promise<Reason | null> {
  const { actor } = context;
  if (actor.kind !== 'user' || actor.id !== preparedById || !(await needsSecondApproval(context))) return null;
  const names = (await colleaguesOf(context, actor.id, permission)).map(({ name }) => name);
  return names.length > 0
    ? { code: 'disputes.approval.samePerson', values: { names: names.join(', ') } }
    : { code: 'disputes.approval.alone' };
}

export async function demandSecondPerson(context: Context, preparedById: string | null, permission: Permission) {
  const bar = await approvalBar(context, preparedById, permission);
  if (bar) throw new Refusal('conflict', [bar]);
}

/** One administrator can lift the control, so those whom it protects are told, by mail that cannot be switched off. */
export async function announceApprovalOff(context: Context, day: Day, reason: string): Promise<void> {
  const notice = {
    ...({ topic: 'account', title: 'disputes.approval.off', body: 'payments.notice.reason' } as const),
    values: { name: context.actorName ?? '', day: { day }, reason },
  };
  await notify(context, { staff: 'settlement.write' }, { ...notice, href: '/operator/parameters/second_approval' });
  const regulators = await context.db.user.findMany({ where: { role: 'regulator' }, select: { id: true } });
  await notify(context, { userIds: regulators.map(({ id }) => id) }, { ...notice, href: '/regulator/parameters' });
}
