import { getReserveDesk } from '@/lib/market/reserves/read-reserves';
import { load, userMay } from '../_lib/caller';
import type { TaskSources } from './task-sources';

export const reserveTasks: TaskSources = {
  async operator({ t, format }) {
    if (!(await userMay('reserves.manage'))) return [];
    const { today, pendingOffers, pendingUnits } = await load(getReserveDesk, {});
    const units = { href: '/operator/reserves?view=units', title: t('reserves.units.task', { count: pendingUnits }) };
    return [
      ...pendingOffers.map(({ id, party, product, answerBy }) => ({
        href: `/operator/reserves?view=offers#${id}`,
        title: t('reserves.offers.task', { party: party.name, product: t(`reserves.product.${product}`) }),
        note: t('reserves.offers.answerBy', { day: format.day(answerBy) }),
        urgent: answerBy <= today,
      })),
      ...(pendingUnits > 0 ? [units] : []),
    ];
  },
};
