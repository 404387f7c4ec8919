import { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
import { marketText } from '@/lib/engine/time/market-time';
import type { documents } from '@/lib/platform/i18n/messages/documents';
import type { Language } from '@/lib/platform/i18n/translator';
import type { TextTable } from './calculation';
import type { ImbalanceReport } from './imbalance';

type Money = Omit<ImbalanceReport['providers'][number], 'party'>;
type Sums = Omit<ImbalanceReport['accounts'][number], 'account'>;
type Priced = Pick<ImbalanceReport['periods'][number], 'factor' | 'price_eur_mwh' | 'amount_eur'>;

/** The periods come first, so that the totals are what stays on the screen. */
export function imbalanceText(report: ImbalanceReport, { t, format }: Language): (TextTable | string)[] {
  const column = (name: keyof typeof documents.column, unit?: string): string =>
    t(`documents.column.${name}`) + (unit ? ` (${unit})` : '');
  const [start, account] = [t('files.command.start'), t('calc.imbalance.account')];
  const time = (utc: string): string => marketText(Date.parse(utc));
  const mwh = (value: string): string => format.exact(value, 3);

  const pricedHeadings = [column('factor'), column('price', 'EUR/MWh'), column('amount', 'EUR')];
  const priced = (row: Priced) => [row.factor, row.price_eur_mwh, row.amount_eur].map((each) => format.exact(each));

  const inWords = (net: string): string => `${t(`common.they.${directionOf(net)}`)} ${format.number(unsigned(net), 2)}`;
  const moneyHeadings = [column('credit', 'EUR'), column('debit', 'EUR'), column('net', 'EUR')];
  if (report.accounts.some((row) => row.net_all)) moneyHeadings.push(column('net', 'ALL'));
  const money = (row: Money) => [
    format.number(row.credit_eur, 2),
    format.number(row.debit_eur, 2),
    inWords(row.net_eur),
    ...(row.net_all ? [inWords(row.net_all)] : []),
  ];
  const sumHeadings = [column('long', 'MWh'), column('short', 'MWh'), ...moneyHeadings];
  const sums = (row: Sums) => [mwh(row.long_mwh), mwh(row.short_mwh), ...money(row)];
  const groups = new Set(report.member_periods.map((row) => row.account));

  const tables: TextTable[] = [
    {
      title: t('calc.imbalance.periods'),
      headings: [start, account, column('state'), column('imbalance', 'MWh'), ...pricedHeadings],
      labels: 3,
      rows: report.periods.map((row) => [
        time(row.start),
        row.account,
        t(`common.state.${row.state}`),
        mwh(row.imbalance_mwh),
        ...priced(row),
      ]),
    },
    {
      title: t('documents.services.periods'),
      headings: [
        start,
        column('provider'),
        column('ordered', 'MWh'),
        column('paid', 'MWh'),
        ...pricedHeadings,
        column('marks'),
      ],
      labels: 2,
      rows: report.services.map((row) => [
        time(row.start),
        row.party,
        mwh(row.ordered_mwh),
        mwh(row.energy_mwh),
        ...priced(row),
        row.against_order ? t('calc.imbalance.againstOrder') : '',
      ]),
    },
    {
      title: t('documents.services.heading'),
      headings: [column('provider'), ...moneyHeadings],
      labels: 1,
      rows: report.providers.map((row) => [row.party, ...money(row)]),
    },
    {
      title: t('documents.members.heading'),
      headings: [account, column('member'), ...sumHeadings],
      labels: 2,
      rows: report.members
        .filter((row) => groups.has(row.account))
        .map((row) => [row.account, row.party, ...sums(row)]),
    },
    {
      title: t('calc.imbalance.accounts'),
      headings: [account, ...sumHeadings],
      labels: 1,
      rows: report.accounts.map((row) => [row.account, ...sums(row)]),
    },
  ];
  return [t('calc.imbalance.signs'), ...tables.filter(({ rows }) => rows.length > 0)];
}
