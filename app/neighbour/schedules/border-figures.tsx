import { exactInstant } from '@/app/_documents/receive';
import { Countdown } from '@/components/live/countdown';
import { Figures } from '@/components/ui/facts';
import type { BorderDay } from '@/lib/market/schedules/read-border';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function BorderFigures({ view: { gates, opening, now, inForce, mismatches } }: { view: BorderDay }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { phase } = opening[60];
  const next = {
    notOpen: ['opens', gates.dayAhead.opens],
    dayAhead: ['closes', gates.dayAhead.closes],
    between: ['stillTaken', gates.intraday.opens],
    intraday: ['closes', gates.intraday.closes],
    closed: ['closed', gates.intraday.closes],
  } as const;
  const [event, at] = next[phase];
  return (
    <Figures
      items={[
        {
          label: t(`schedules.phase.${phase}`),
          value: phase === 'closed' ? '–' : <Countdown until={at} now={now} />,
          note: t(`exchange.neighbour.${event}`, { at: format.instant(at) }),
        },
        {
          label: t('exchange.neighbour.inForce'),
          value: inForce
            ? t('exchange.neighbour.version', { version: String(inForce.version) })
            : t('exchange.neighbour.notSent'),
          note: inForce && exactInstant(inForce.receivedAt, language),
        },
        {
          label: t('exchange.neighbour.matching'),
          value: t('exchange.neighbour.differing', { count: mismatches.length }),
        },
      ]}
    />
  );
}
