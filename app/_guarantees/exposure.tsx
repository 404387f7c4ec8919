import { SeriesChart } from '@/components/charts/series-chart';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { daysBetween } from '@/lib/engine/time/days';
import type { PartyGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export type GuaranteeArea = '/portal' | '/operator' | '/regulator';

export async function CoverUse({ use }: Pick<PartyGuarantees, 'use'>) {
  const { t, format } = await getLanguage();
  if (!use) return null;
  return (
    <span className="inline-flex items-center gap-2">
      {use.state !== 'covered' && (
        <Badge tone={use.state === 'warning' ? 'warn' : 'bad'}>{t(`guarantees.state.${use.state}`)}</Badge>
      )}
      {use.usedPercent ? `${format.number(use.usedPercent, 1)}%` : '–'}
    </span>
  );
}

export async function ExposureCard({ area, exposure }: { area: GuaranteeArea } & Pick<PartyGuarantees, 'exposure'>) {
  const { t, format } = await getLanguage();
  const { open, unbilled, advanceAll, rate, totalAll } = exposure;
  const shown = (amount: string | null) => (amount ? format.number(amount, 2) : t('guarantees.exposure.noRate'));
  const rows = [
    ...open.map(({ id, number, month, amountAll }) => ({
      label: t('guarantees.exposure.open', { number }),
      ...{ href: `${area}/invoices/${id}`, note: format.month(month), amountAll },
    })),
    ...unbilled.map(({ month, statementId, preliminary, eur, vatPercent, amountAll }) => ({
      label: t(`guarantees.exposure.${preliminary ? 'preliminary' : 'unbilled'}`, { month: format.month(month) }),
      // The regulator reads published statements only.
      href: statementId && !(preliminary && area === '/regulator') ? `${area}/statements/${statementId}` : null,
      note: rate
        ? t('guarantees.exposure.converted', {
            eur: format.money(eur),
            rate: format.exact(rate.eurAll),
            day: format.day(rate.day),
            vat: format.number(vatPercent),
          })
        : format.money(eur),
      amountAll,
    })),
    ...(advanceAll === '0.00'
      ? []
      : [{ label: t('guarantees.exposure.advance'), href: null, note: '', amountAll: advanceAll }]),
  ];
  return (
    <Card flush title={t('guarantees.exposure.today')} lead={t('guarantees.exposure.lead')}>
      <Table
        caption={t('guarantees.exposure.today')}
        rows={rows}
        empty={t('guarantees.exposure.none')}
        columns={[
          {
            heading: t('guarantees.exposure.item'),
            total: t('common.total'),
            cell: ({ label, href, note }) => (
              <>
                {href ? <Link href={href}>{label}</Link> : label}
                <Aside>{note}</Aside>
              </>
            ),
          },
          {
            heading: t('guarantees.instrument.amount'),
            numeric: true,
            cell: ({ amountAll }) => shown(amountAll),
            total: shown(totalAll),
          },
        ]}
      />
    </Card>
  );
}

/** A day on which the portal did not run has no record, and is drawn as the one before it. */
export async function DailyCard({ days }: Pick<PartyGuarantees, 'days'>) {
  const { t, format } = await getLanguage();
  if (days.length < 2) return null;
  const title = t('guarantees.exposure.daily');
  const points = daysBetween(days.at(-1)!.day, days[0]!.day).map((day, index, all) => {
    const { exposureAll, coverAll } = days.find((record) => record.day <= day)!;
    const label = format.day(day);
    return {
      label,
      tick: index % Math.ceil(all.length / 4) === 0 ? label : undefined,
      values: [exposureAll, coverAll].map((amount) => new Decimal(amount).div(1_000_000).toFixed()),
    };
  });
  const series = [
    { name: t('guarantees.exposure.title'), colour: 'short' },
    { name: t('guarantees.cover'), colour: 'accent' },
  ] as const;
  return (
    <Card title={title}>
      <SeriesChart
        title={title}
        unit={t('guarantees.exposure.millions')}
        shape="steps"
        series={[...series]}
        points={points}
      />
      <details>
        <summary className="min-h-6 cursor-pointer text-accent">{t('guarantees.exposure.table')}</summary>
        <Table
          caption={title}
          rows={days}
          columns={[
            { heading: t('common.day'), cell: ({ day }) => format.day(day) },
            {
              heading: `${series[0].name}, ALL`,
              numeric: true,
              cell: ({ exposureAll }) => format.number(exposureAll, 2),
            },
            { heading: `${series[1].name}, ALL`, numeric: true, cell: ({ coverAll }) => format.number(coverAll, 2) },
            { heading: t('common.status'), cell: ({ state }) => t(`guarantees.state.${state}`) },
          ]}
        />
      </details>
    </Card>
  );
}
