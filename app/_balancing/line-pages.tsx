import { notFound } from 'next/navigation';
import { load } from '@/app/_lib/caller';
import type { RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Table, type Column } from '@/components/ui/table';
import type { AutomaticLine } from '@/lib/engine/balancing/lines';
import { manualMwh } from '@/lib/engine/balancing/statements';
import { dayAt } from '@/lib/engine/time/market-time';
import { formulaOf, mwOf, ordersOf, priceText, PRODUCT_NAMES } from '@/lib/formats/balancing/statement-wording';
import { getAutomaticDay, getReserveStatement } from '@/lib/market/balancing/read-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { ReserveArea } from './parts';
import { statementAt, trailTo } from './statement-page';

const ORDER_PAGES: Partial<Record<ReserveArea, string>> = {
  '/portal': '/portal/orders',
  '/operator': '/operator/dispatch',
  '/neighbour': '/neighbour/dispatch',
};

/** One activation, period by period. */
export const orderPage = (area: ReserveArea) =>
  async function SettledOrderPage(props: RouteProps<'month' | 'key' | 'id'>) {
    const [language, { address, input }, { id }] = await Promise.all([
      getLanguage(),
      statementAt(area, props),
      props.params,
    ]);
    const { t, format } = language;
    const statement = await load(getReserveStatement, input);
    const order = ordersOf(statement.manual, language).find((each) => each.id === id) ?? notFound();
    const title = t('balancing.manual.orderTitle', { protocol: order.protocol });
    const eur = (amount: string | null) => (amount === null ? '–' : format.exact(amount));
    return (
      <>
        <PageHeader
          title={title}
          lead={[order.reference, PRODUCT_NAMES[order.product], t(`balancing.${order.direction}`), order.time].join(
            ' · ',
          )}
          trail={trailTo(area, address, statement, language)}
          actions={
            ORDER_PAGES[area] && (
              <ButtonLink href={`${ORDER_PAGES[area]}/${id}`}>{t('balancing.manual.open')}</ButtonLink>
            )
          }
        />
        <Card flush title={t('balancing.total.energyEur')} lead={formulaOf('manual', statement, language)}>
          <Table
            caption={title}
            rows={order.lines}
            columns={[
              {
                heading: t('common.period'),
                total: t('common.total'),
                cell: ({ period, start, minutes }) =>
                  `${format.day(dayAt(period))}, ${format.period(Math.max(period, start), minutes)}`,
              },
              { heading: 'MW', numeric: true, cell: ({ mw }) => format.number(mw) },
              { heading: t('balancing.figure.minutes'), numeric: true, cell: ({ minutes }) => format.number(minutes) },
              {
                heading: t('balancing.figure.mwh'),
                numeric: true,
                cell: (line) => format.exact(manualMwh([line]), 3),
                total: format.exact(order.mwh, 3),
              },
              { heading: t('balancing.figure.price'), numeric: true, cell: (line) => priceText(line, language) },
              {
                heading: t('balancing.figure.amountEur'),
                numeric: true,
                cell: ({ amountEur }) => eur(amountEur),
                total: eur(order.amountEur),
              },
            ]}
          />
        </Card>
      </>
    );
  };

/** One day of aFRR, by the quarter-hour. */
export const automaticDayPage = (area: ReserveArea) =>
  async function AutomaticDayPage(props: RouteProps<'month' | 'key' | 'id' | 'day'>) {
    const [language, { address, input }, { id, day }] = await Promise.all([
      getLanguage(),
      statementAt(area, props),
      props.params,
    ]);
    const { t, format } = language;
    const { statement, contract, totals, basis, versions, lines } = await load(getAutomaticDay, {
      ...input,
      contractId: id,
      day,
    });
    const title = `${contract.reference}, ${format.day(day)}`;
    const record = { basis, home: String(versions.home), neighbour: String(versions.neighbour) };
    const samples = hrefOf({
      path: '/files/set-points',
      query: { contract: contract.reference, month: input.month, day, ...record },
    });
    const priceOf = (eur: string | null) => (eur === null ? '–' : format.exact(eur));
    const columns = (direction: 'up' | 'down'): Column<AutomaticLine>[] => [
      {
        heading: t(`balancing.figure.${direction}Sum`),
        numeric: true,
        cell: (line) => (line.missing > 0 ? '–' : format.exact(mwOf(line[`${direction}W`]))),
      },
      {
        heading: t(`balancing.figure.${direction}Price`),
        numeric: true,
        cell: (line) => priceOf(line[`${direction}PriceEur`]),
      },
      {
        heading: t(`balancing.figure.${direction}Eur`),
        numeric: true,
        cell: ({ amounts }) => (amounts ? format.number(amounts[`${direction}Eur`], 2) : '–'),
        total: format.number(totals[`${direction}Eur`], 2),
      },
    ];
    return (
      <>
        <PageHeader
          title={title}
          lead={t(contract.netted ? 'balancing.automatic.netted' : 'balancing.automatic.apart')}
          trail={trailTo(area, address, statement, language)}
          actions={<DownloadLink href={samples}>{t('balancing.automatic.samples')}</DownloadLink>}
        />
        {totals.asService && <Notice>{t('balancing.manual.serviceNote')}</Notice>}
        <Card flush title={t('balancing.automatic.title')} lead={formulaOf('automatic', statement, language)}>
          <Table
            caption={title}
            rows={lines}
            columns={[
              {
                heading: t('balancing.quarter'),
                total: t('common.total'),
                cell: ({ start, missing }) => (
                  <>
                    {format.period(start, 15)}{' '}
                    {missing > 0 && (
                      <Badge tone="warn">{t('balancing.automatic.missing', { count: format.number(missing) })}</Badge>
                    )}
                  </>
                ),
              },
              ...columns('up'),
              ...columns('down'),
            ]}
          />
        </Card>
      </>
    );
  };
