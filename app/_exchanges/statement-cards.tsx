import { load } from '@/app/_lib/caller';
import { SeriesChart } from '@/components/charts/series-chart';
import { hrefOf, type Address } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { Notice } from '@/components/ui/status';
import { Aside, Table, type Column } from '@/components/ui/table';
import { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
import type { Figures as Sums } from '@/lib/engine/interconnection/month';
import { mwhText } from '@/lib/engine/quantities/energy';
import { figureText, whoPays } from '@/lib/formats/interconnection/statement-pdf';
import { getExchangeYear, type Edition } from '@/lib/market/interconnection/read-month';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { MonthView } from './desk';
import { exactOrDash, figureColumns, quarterText } from './parts';

export async function Statement({ edition, address }: { edition: Edition; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { month, run, accounts, comparedWith, inKind } = edition;
  const account = accounts.find(({ key }) => key === address.query.account) ?? accounts[0]!;
  const { figures, difference, name } = account;
  const query = { revision: run ? String(run.revision) : 'now', account: account.key };
  const against = t('interconnection.against', { revision: comparedWith ?? 0 });
  const change = (total?: string): Column<{ difference: Sums | null }> | false =>
    comparedWith !== null && {
      heading: `${against} (EUR)`,
      numeric: true,
      total,
      cell: (row) => figureText(row.difference, 'amount', language),
    };
  const title = t('interconnection.byDay', { name });
  const drawn = inKind ? 'unintended' : 'amount';
  return (
    <>
      {inKind && <Notice>{t('interconnection.inKind')}</Notice>}
      <Figures
        items={[
          {
            label: t('interconnection.figure.amount'),
            value: figureText(figures, 'amount', language),
            note: figures ? whoPays(name, figures.amount, language) : t('interconnection.incomplete'),
          },
          { label: t('interconnection.figure.unintended'), value: figureText(figures, 'unintended', language) },
          inKind
            ? { label: t('interconnection.compensation'), value: format.number(edition.compensationMwh, 3) }
            : {
                label: t('interconnection.priceBasis'),
                value: format.number(edition.officialQuarters),
                note: t('interconnection.priceRest', { count: format.number(edition.quarters) }),
              },
          ...(difference ? [{ label: against, value: format.money(difference.amount) }] : []),
        ]}
      />
      {accounts.length > 1 && (
        <Card flush title={t('interconnection.accounts')} lead={t('interconnection.sign')}>
          <Table
            caption={t('interconnection.accounts')}
            rows={accounts}
            columns={[
              {
                heading: t('interconnection.area'),
                cell: (row) => (
                  <>
                    <Link href={hrefOf(address, { month, account: row.key })}>
                      {row.key.startsWith('block:') ? `${t('interconnection.block')} ${row.name}` : row.name}
                    </Link>
                    {row.missing > 0 && (
                      <Aside>{t('interconnection.missing', { count: format.number(row.missing) })}</Aside>
                    )}
                  </>
                ),
              },
              ...figureColumns(language),
              change(),
            ]}
          />
        </Card>
      )}
      {account.missing < edition.quarters && (
        <Card
          flush
          title={title}
          actions={['pdf', 'csv'].map((kind) => (
            <DownloadLink small key={kind} href={hrefOf({ path: '/files/exchanges', query }, { month, format: kind })}>
              {kind.toUpperCase()}
            </DownloadLink>
          ))}
        >
          <div className="p-4">
            <SeriesChart
              title={title}
              unit={inKind ? 'MWh' : 'EUR'}
              shape="bars"
              series={[{ name: t(`interconnection.figure.${drawn}`), colour: 'accent' }]}
              points={account.days.map((each, at) => ({
                label: format.day(each.day),
                tick: at % 5 === 0 ? String(at + 1) : undefined,
                values: [each.figures?.[drawn] ?? null],
              }))}
            />
          </div>
          <Table
            caption={title}
            rows={account.days}
            columns={[
              {
                heading: t('common.day'),
                total: t('common.total'),
                cell: ({ day }) => (
                  <span className="whitespace-nowrap">
                    <Link href={hrefOf({ path: `${address.path}/${day}`, query }, {})}>{format.day(day)}</Link>
                  </span>
                ),
              },
              ...figureColumns(language, figures),
              change(figureText(difference, 'amount', language)),
            ]}
          />
        </Card>
      )}
    </>
  );
}

export async function CheckCard({ check, address }: { check: NonNullable<MonthView['check']>; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const page = slicePage(check.differences, pageNumberOf(address.query));
  const headings = { own: 'check.own', theirs: 'check.theirs', difference: 'border.difference' } as const;
  return (
    <Card
      flush
      title={t('interconnection.check.title')}
      lead={t('interconnection.check.lead', { count: format.number(page.total) })}
    >
      <Table
        caption={t('interconnection.check.title')}
        rows={page.items}
        empty={t('interconnection.check.same')}
        columns={[
          { heading: t('common.period'), cell: ({ start }) => quarterText(start, language) },
          { heading: t('interconnection.check.figure'), cell: ({ name }) => t(`interconnection.figure.${name}`) },
          ...(['own', 'theirs', 'difference'] as const).map((name) => ({
            heading: t(`interconnection.${headings[name]}`),
            numeric: true,
            cell: (row: (typeof page.items)[number]) => exactOrDash(row[name], 2, language),
          })),
        ]}
      />
      <Pager address={address} page={page} />
    </Card>
  );
}

export async function SharesCard({ shares, billed }: { shares: Edition['shares']; billed: boolean }) {
  const { t, format } = await getLanguage();
  function inWords(eur: string): string {
    const [direction, amount] = [directionOf(eur), format.number(unsigned(eur), 2)];
    return direction === 'even' ? amount : `${t(`common.they.${direction}`)} ${amount}`;
  }
  return (
    <Card
      flush
      title={t('interconnection.share.all')}
      lead={t(`interconnection.share.${billed ? 'billed' : 'indicative'}`)}
    >
      <Table
        caption={t('interconnection.share.all')}
        rows={shares.toSorted((a, b) => Number(b.wh) - Number(a.wh))}
        empty={t('interconnection.share.waiting')}
        columns={[
          { heading: t('common.party'), cell: ({ name }) => name },
          {
            heading: t('interconnection.share.imbalance'),
            numeric: true,
            cell: ({ wh }) => format.number(mwhText(BigInt(wh)), 3),
          },
          { heading: t('interconnection.figure.amount'), numeric: true, cell: ({ eur }) => inWords(eur) },
        ]}
      />
    </Card>
  );
}

export async function YearCard({ path, year }: { path: string; year: string }) {
  const [language, months] = await Promise.all([getLanguage(), load(getExchangeYear, { year })]);
  const { t, format } = language;
  if (months.length === 0) return null;
  const title = t('interconnection.year', { year });
  return (
    <Card flush title={title}>
      <Table
        caption={title}
        rows={months}
        columns={[
          {
            heading: t('common.month'),
            cell: ({ month, revision }) => (
              <>
                <Link href={`${path}?month=${month}`}>{format.month(month)}</Link>
                <Aside>{t('interconnection.revision', { revision })}</Aside>
              </>
            ),
          },
          ...figureColumns(language),
          months.some(({ balanceMwh }) => balanceMwh !== null) && {
            heading: t('interconnection.balance'),
            numeric: true,
            cell: ({ balanceMwh }) => exactOrDash(balanceMwh, 3, language),
          },
        ]}
      />
    </Card>
  );
}
