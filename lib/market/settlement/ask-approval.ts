import { z } from 'zod';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, userOf } from '../use-case/use-case';
import { colleaguesOf } from './second-approval';

/** Tells those who may publish a run that it is ready for them. Each is told once. */
export const askRunApproval = command({
  action: 'askRunApproval',
  permission: 'settlement.write',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const select = { month: true, status: true, createdById: true };
    const { month, status, createdById } = found(
      await context.db.run.findFirst({ where: { id, preliminary: false }, select }),
    );
    if (status !== 'calculated') {
      throw conflict(status === 'published' ? 'settlement.refusal.published' : 'settlement.refusal.notCalculated');
    }
    const colleagues = await colleaguesOf(context, createdById, 'settlement.write');
    if (colleagues.length === 0) throw conflict('disputes.approval.alone');
    await notify(
      context,
      { userIds: colleagues.map((each) => each.id) },
      {
        topic: 'settlement',
        title: 'disputes.approval.notice',
        values: { name: userOf(context).name, month: { month } },
        href: `/operator/months/${month}/runs/${id}`,
        key: `approval/${id}`,
      },
    );
    return { result: { names: colleagues.map(({ name }) => name) }, audit: { subject: month, details: { id } } };
  },
});
