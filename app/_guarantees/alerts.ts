import type { PartyGuarantees } from '@/lib/market/guarantees/read-guarantees';
import type { Language } from '@/lib/platform/i18n/translator';

/** What a party has to attend to, for its page and its home page. */
export function alertsOf(position: PartyGuarantees, { t, format }: Language) {
  const { party, use, exposure, coverAll, expiring, topUp, today, inUse } = position;
  const lek = (amount: string | null) => format.number(amount ?? 0, 2);
  const alerts: { title: string; note?: string; urgent: boolean }[] = [];
  if (inUse && use && use.state !== 'covered') {
    const values = { party: party.name, percent: format.number(use.usedPercent ?? 0, 1) };
    alerts.push({
      title: t(`guarantees.notice.${use.state === 'exceeded' ? 'exceeded' : 'used'}`, values),
      note: t('guarantees.notice.figures', { exposure: lek(exposure.totalAll), cover: lek(coverAll) }),
      urgent: use.state !== 'warning',
    });
  }
  if (topUp) {
    const title = t('guarantees.notice.topUp', { amount: lek(topUp.targetAll), day: format.day(topUp.dueOn) });
    alerts.push({ title, note: topUp.reason ?? undefined, urgent: topUp.dueOn <= today });
  }
  for (const { reference, amountAll, validTo } of expiring) {
    const values = { party: party.name, reference, amount: lek(amountAll), day: format.day(validTo!) };
    alerts.push({ title: t('guarantees.notice.expires', values), urgent: false });
  }
  return alerts;
}
