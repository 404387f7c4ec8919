import type { Day, Month } from '@/lib/engine/time/days';
import type { Context } from '../use-case/use-case';
import { notify } from './notify';

/** IBR 13(2)–(3). The figures stay behind the sign-in: mail says only that they are there. */
export async function announceStatements(
  context: Context,
  { id, month, revision, disputesUntil }: { id: string; month: Month; revision: number; disputesUntil: Day },
): Promise<void> {
  const statements = await context.db.statement.findMany({ where: { runId: id }, select: { partyId: true } });
  await notify(
    context,
    { partyIds: statements.map(({ partyId }) => partyId) },
    {
      topic: 'settlement',
      title: 'notices.statement.title',
      body: 'notices.statement.body',
      values: { month: { month }, revision, day: { day: disputesUntil } },
      href: `/portal/statements?month=${month}`,
    },
  );
}
