import { SeriesChart } from '@/components/charts/series-chart';
import { hrefOf, type Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { sumOf, VOLUMES, type AutomaticDay } from '@/lib/engine/balancing/statements';
import { formulaOf, ordersOf, PRODUCT_NAMES } from '@/lib/formats/balancing/statement-wording';
import { groupBy } from '@/lib/formats/group-by';
import type { OpenStatement } from '@/lib/market/balancing/read-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';

interface Props {
  statement: OpenStatement;
  address: Address;
}

export async function CapacityCard({ statement }: Pick<Props, 'statement'>) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Card flush title={t('balancing.capacity.title')} lead={formulaOf('capacity', statement, language)}>
      <Table
        caption={t('balancing.capacity.title')}
        rows={statement.capacity}
        columns={[
          {
            heading: t('balancing.contract'),
            total: t('common.total'),
            cell: ({ reference, whenActivated }) => (
              <>
                {reference}
                {whenActivated && <Aside>{t('balancing.capacity.whenActivated')}</Aside>}
              </>
            ),
          },
          { heading: t('balancing.product'), cell: ({ product }) => PRODUCT_NAMES[product] },
          { heading: t('balancing.direction'), cell: ({ direction }) => t(`balancing.${direction}`) },
          { heading: 'MW', numeric: true, cell: ({ mw }) => format.number(mw) },
          { heading: t('balancing.figure.fee'), numeric: true, cell: ({ priceEur }) => format.exact(priceEur) },
          { heading: t('balancing.figure.hours'), numeric: true, cell: ({ hours }) => format.number(hours) },
          {
            heading: t('balancing.figure.amountEur'),
            numeric: true,
            cell: ({ amountEur }) => format.exact(amountEur),
            total: format.number(statement.totals.capacityEur, 2),
          },
        ]}
      />
    </Card>
  );
}

export async function OrdersCard({ statement, address }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Card flush title={t('balancing.manual.title')} lead={formulaOf('manual', statement, language)}>
      <Table
        caption={t('balancing.manual.title')}
        rows={ordersOf(statement.manual, language)}
        columns={[
          {
            heading: t('balancing.manual.order'),
            total: t('common.total'),
            cell: ({ id, protocol }) => (
              <Link href={hrefOf({ ...address, path: `${address.path}/orders/${id}` })}>{protocol}</Link>
            ),
          },
          { heading: t('balancing.manual.time'), cell: ({ time }) => time },
          { heading: t('balancing.product'), cell: ({ product }) => PRODUCT_NAMES[product] },
          { heading: t('balancing.direction'), cell: ({ direction }) => t(`balancing.${direction}`) },
          { heading: 'MW', numeric: true, cell: ({ mw }) => mw },
          { heading: t('balancing.figure.mwh'), numeric: true, cell: ({ mwh }) => format.number(mwh, 3) },
          {
            heading: t('balancing.figure.amountEur'),
            numeric: true,
            cell: ({ amountEur }) =>
              amountEur === null ? (
                <Badge tone="warn">{t('balancing.manual.noPrice')}</Badge>
              ) : (
                format.number(amountEur, 2)
              ),
            total: format.number(statement.totals.manualEur, 2),
          },
        ]}
      />
    </Card>
  );
}

export async function AutomaticCards({ statement, address }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  return [...groupBy(statement.automatic, ({ contractId }) => contractId)].map(([contractId, days]) => {
    const title = `${t('balancing.automatic.title')}, ${days[0]!.reference}`;
    const figure = (name: 'upMwh' | 'downMwh' | 'upEur' | 'downEur' | 'amountEur', places: number) => ({
      heading: t(`balancing.figure.${name}`),
      numeric: true,
      cell: (day: AutomaticDay) => format.number(day[name], places),
      total: format.number(sumOf(days.map((day) => day[name])).toFixed(), places),
    });
    return (
      <Card key={contractId} flush title={title} lead={formulaOf('automatic', statement, language)}>
        <div className="p-4">
          <SeriesChart
            title={title}
            unit="MWh"
            shape="bars"
            places={3}
            series={[
              { name: t('balancing.up'), colour: 'accent' },
              { name: t('balancing.down'), colour: 'short' },
            ]}
            points={days.map(({ day, upMwh, downMwh }, index) => ({
              label: format.day(day),
              tick: index % 3 === 0 ? String(Number(day.slice(8))) : undefined,
              values: [upMwh, downMwh === '0' ? '0' : `-${downMwh}`],
            }))}
          />
        </div>
        <Table
          caption={title}
          rows={days}
          columns={[
            {
              heading: t('common.day'),
              total: t('common.total'),
              cell: ({ day, missing, unpriced }) => (
                <>
                  <Link href={hrefOf({ ...address, path: `${address.path}/afrr/${contractId}/${day}` })}>
                    {format.day(day)}
                  </Link>{' '}
                  {missing > 0 && (
                    <Badge tone="warn">{t('balancing.automatic.missing', { count: format.number(missing) })}</Badge>
                  )}
                  {unpriced && <Badge tone="warn">{t('balancing.manual.noPrice')}</Badge>}
                </>
              ),
            },
            ...VOLUMES.map((name) => figure(name, 3)),
            ...(['upEur', 'downEur', 'amountEur'] as const).map((name) => figure(name, 2)),
          ]}
        />
      </Card>
    );
  });
}
