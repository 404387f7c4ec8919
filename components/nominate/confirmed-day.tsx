import type { Difference } from '@/lib/engine/schedules/differences';
import { hasPower, linesOf, mwhOf, type Lines } from '@/lib/engine/schedules/lines';
import { keyOf } from '@/lib/engine/schedules/schedule';
import { periodStarts } from '@/lib/engine/time/market-time';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Card } from '../ui/card';
import { Empty, Notice } from '../ui/status';
import { Table } from '../ui/table';
import { stretchesText } from './periods';
import { ScheduleTable } from './schedule-table';

function causeOf(key: string, { facts, mismatches }: ScheduleDay, theirs: Lines) {
  if (mismatches.some((each) => keyOf(each) === key && each.binding)) return 'binding';
  const lowerAt = (quarter: number) => Math.min(facts.inForce[key]?.[quarter] ?? 0, theirs[key]?.[quarter] ?? 0);
  const quarters = [...(facts.inForce[key] ?? facts.confirmed[key] ?? []).keys()];
  if (quarters.some((quarter) => (facts.confirmed[key]?.[quarter] ?? 0) !== lowerAt(quarter))) return 'pending';
  return hasPower(theirs[key]) ? 'lower' : 'alone';
}

/** What stands after matching, and where and why it is not what the party declared. */
export async function ConfirmedDay({ view }: { view: ScheduleDay }) {
  const { t, format } = await getLanguage();
  const { day, gates, confirmed, cuts, facts } = view;
  if (!confirmed) {
    const time = format.instant(gates.dayAhead.closes);
    return (
      <Card>
        <Empty>
          {gates.matched || view.now.getTime() > gates.intraday.opens
            ? t('nominate.confirmed.none')
            : t('nominate.confirmed.notYet', { time })}
        </Empty>
      </Card>
    );
  }

  const theirs = linesOf(view.theirs);
  const { minutes } = confirmed.schedule;
  const unbalanced = periodStarts(day, minutes).filter((_, index) => confirmed.balanceMw[index] !== '0');
  const energy = (heading: 'declaredMwh' | 'theirsMwh' | 'confirmedMwh', lines: Lines) => ({
    heading: t(`nominate.confirmed.${heading}`),
    numeric: true,
    cell: (cut: Difference) => format.exact(mwhOf(lines[keyOf(cut)] ?? []), 3),
  });

  return (
    <>
      {cuts.length === 0 && <Notice tone="good">{t('nominate.confirmed.inFull')}</Notice>}
      {unbalanced.length > 0 && (
        <Notice tone="warn">
          {t('nominate.confirmed.unbalanced', { periods: stretchesText(unbalanced, minutes) })}
        </Notice>
      )}
      {cuts.length > 0 && (
        <Card title={t('nominate.confirmed.cuts')} flush>
          <Table
            caption={t('nominate.confirmed.cuts')}
            rows={cuts}
            columns={[
              {
                heading: t('nominate.confirmed.series'),
                cell: ({ kind, counterparty }) => t(`schedules.series.${kind}`, { counterparty }),
              },
              {
                heading: t('nominate.confirmed.periods'),
                cell: (cut) =>
                  stretchesText(
                    cut.periods.map(({ start }) => start),
                    cut.minutes,
                  ),
              },
              energy('declaredMwh', facts.inForce),
              energy('theirsMwh', theirs),
              energy('confirmedMwh', facts.confirmed),
              {
                heading: t('nominate.confirmed.why'),
                cell: (cut) => t(`nominate.confirmed.${causeOf(keyOf(cut), view, theirs)}`),
              },
            ]}
          />
        </Card>
      )}
      <Card
        title={t('nominate.confirmed.title')}
        lead={t('nominate.confirmed.lead', {
          cause: t(`schedules.cause.${confirmed.cause}`),
          time: format.instant(confirmed.confirmedAt),
        })}
      >
        <ScheduleTable
          caption={t('nominate.confirmed.title')}
          day={day}
          lines={facts.confirmed}
          against={{ lines: facts.inForce, tone: 'warn', describe: (mw) => t('nominate.confirmed.declared', { mw }) }}
        />
      </Card>
    </>
  );
}
