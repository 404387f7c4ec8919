import type { Day, Month } from '@/lib/engine/time/days';
import { notify, type Audience } from '../notices/notify';
import type { Context } from '../use-case/use-case';
import type { PlannedDocument } from './plan-month';

/** IBR 13(4). The figures stay behind the sign-in: mail says only that there is something to pay or to invoice. */
export async function announceDocuments(context: Context, month: Month, dueOn: Day, drafts: PlannedDocument[]) {
  for (const seller of ['operator', 'counterparty'] as const) {
    const readers = drafts.flatMap((draft) => (draft.seller === seller && !draft.internal ? draft.counterparty : []));
    const send = (audience: Audience, area: string) =>
      notify(context, audience, {
        topic: 'money',
        title: `billing.notice.${seller}.title`,
        body: `billing.notice.${seller}.body`,
        values: { month: { month }, day: { day: dueOn } },
        href: `${area}/invoices?month=${month}`,
      });
    await send({ partyIds: readers.flatMap(({ partyId }) => partyId ?? []) }, '/portal');
    for (const operatorId of new Set(readers.flatMap((reader) => reader.operatorId ?? []))) {
      await send({ operatorId }, '/neighbour');
    }
  }
}
