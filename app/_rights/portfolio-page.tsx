import { borderOptions } from '@/components/capacity/fields';
import { directionAndPeriod, MonthStepper } from '@/components/capacity/parts';
import { rangeText } from '@/components/capacity/wording';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Empty } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { daysOf, weekdayOf } from '@/lib/engine/time/days';
import { getPortfolio, type Portfolio } from '@/lib/market/rights/read-rights';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { addressOf } from '../_lib/page-props';
import { loadPartyOptions } from '../_lib/register-parts';
import { isStaff, PartyName, RightsDownloads, RightsHeader, type RightsProps } from './frame';
import { LotActions } from './lot-actions';

const STARTS = [
  '',
  'lg:col-start-2',
  'lg:col-start-3',
  'lg:col-start-4',
  'lg:col-start-5',
  'lg:col-start-6',
  'lg:col-start-7',
];

/** The month as a calendar, with each direction's MW in its days. */
async function Calendar({
  portfolio: { month, today, directions },
  address,
}: {
  portfolio: Portfolio;
  address: Address;
}) {
  const { t, format } = await getLanguage();
  const { party, border } = address.query;
  const days = daysOf(month);
  return (
    <Card title={t('rights.portfolio.byDay')} lead={t('rights.portfolio.byDayLead')}>
      <ol className="grid grid-cols-2 gap-1.5 sm:grid-cols-4 lg:grid-cols-7">
        {days.map((day, index) => (
          <li key={day} className={index === 0 ? STARTS[weekdayOf(day) - 1] : undefined}>
            <Link
              href={hrefOf({ path: `${address.path}/days/${day}`, query: { party, border } })}
              aria-current={day === today ? 'date' : undefined}
              className={`block h-full rounded-md px-2 py-1.5 text-xs ring-1 ring-line ring-inset hover:ring-accent aria-[current]:ring-2 aria-[current]:ring-accent ${day < today ? 'bg-canvas' : ''}`}
            >
              <span className="mb-0.5 block font-semibold">{`${format.weekday(day)} ${index + 1}`}</span>
              {directions.map(({ direction, days: held }) => {
                const { leastMw, mostMw } = held[index]!;
                return (
                  <span key={direction} className="flex flex-wrap justify-between gap-x-2 tabular-nums">
                    <span className="text-muted">{direction}</span>{' '}
                    <span className={mostMw > 0 ? 'font-medium' : 'text-muted'}>
                      {rangeText(leastMw, mostMw, format)}
                    </span>
                  </span>
                );
              })}
            </Link>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export async function PortfolioPage({ base, ...props }: RightsProps) {
  const [language, address, trades] = await Promise.all([
    getLanguage(),
    addressOf(base, props),
    userMay('rights.trade'),
  ]);
  const { t, format } = language;
  const portfolio = await load(getPortfolio, address.query);
  const { month, lots, borders, directions, tradableFrom } = portfolio;
  const staff = isStaff(base);
  const filters = [
    { name: 'border', label: t('capacity.border'), options: borderOptions(borders) },
    ...(staff ? [{ name: 'party', label: t('common.party'), options: await loadPartyOptions() }] : []),
  ];
  return (
    <>
      <RightsHeader base={base} tab="portfolio" actions={<MonthStepper address={address} month={month} />} />
      <Card
        flush
        title={t('rights.portfolio.lots')}
        lead={t('rights.portfolio.lotsLead', { day: format.day(tradableFrom) })}
        actions={lots.total > 0 && <RightsDownloads base={base} query={{ month, party: address.query.party }} />}
      >
        <ListFilters address={address} filters={filters} />
        <Table
          caption={t('rights.portfolio.lots')}
          rows={lots.items}
          empty={
            <Empty
              action={
                <ButtonLink href={base.replace('rights', 'auctions')}>{t('rights.portfolio.auctions')}</ButtonLink>
              }
            >
              {t('rights.portfolio.empty')}
            </Empty>
          }
          columns={[
            staff && { heading: t('common.party'), cell: ({ party }) => <PartyName party={party} /> },
            {
              heading: t('rights.auction'),
              cell: ({ reference, horizon, imported }) => (
                <>
                  {reference}
                  <Aside>
                    {t(`capacity.horizon.${horizon}`) + (imported ? ` · ${t('rights.portfolio.imported')}` : '')}
                  </Aside>
                </>
              ),
            },
            ...directionAndPeriod(language),
            {
              heading: t('rights.mw'),
              numeric: true,
              cell: ({ leastMw, mostMw }) => rangeText(leastMw, mostMw, format),
            },
            { heading: t('rights.mwh'), numeric: true, cell: ({ mwh }) => format.number(mwh) },
            {
              heading: t('rights.price'),
              numeric: true,
              cell: (lot) => rangeText(lot.leastPriceEur, lot.mostPriceEur, format, 2),
            },
            trades && {
              heading: t('rights.actions'),
              actions: true,
              cell: (lot) => <LotActions lot={lot} />,
            },
          ]}
        />
        <Pager address={address} page={lots} />
      </Card>
      {directions.length > 0 && <Calendar portfolio={portfolio} address={address} />}
    </>
  );
}
