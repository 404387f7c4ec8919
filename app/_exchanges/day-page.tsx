import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Facts, type Fact } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Table, type Column } from '@/components/ui/table';
import { VOLUMES } from '@/lib/engine/interconnection/quarter';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { ccfr, ccu, ibr, type Article } from '@/lib/engine/rules/articles';
import { monthOf } from '@/lib/engine/time/days';
import { editionText } from '@/lib/formats/interconnection/statement-pdf';
import { describeArticle } from '@/lib/formats/terms';
import { getExchangeDay } from '@/lib/market/interconnection/read-lines';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { exactOrDash, type ExchangeArea } from './parts';

type DayView = Awaited<ReturnType<typeof getExchangeDay>>;
type Opened = NonNullable<DayView['opened']>;
type Step = (typeof VOLUMES)[number] | 'reference' | 'component' | 'amount';

function stepsOf(opened: Opened, inKind: boolean, language: Language): Fact[] {
  const { t, format } = language;
  const { volumes, deviation, rule, schedule, reference, component, price, amount, priced } = opened;
  const n = (value: string) => (value.startsWith('-') ? `(${format.exact(value, 0)})` : format.exact(value, 0));
  const step = (name: Step, formula: string, result: string | null, article: Article): Fact => ({
    label: t(`interconnection.figure.${name}`),
    value: `${formula}${formula && ' = '}${exactOrDash(result, 2, language)}`,
    note: describeArticle(article, language),
  });
  const summed = (virtual: boolean) =>
    opened.lines
      .flatMap((line) => (line.virtual === virtual ? `${line.mwh === null ? '–' : n(line.mwh)} [${line.code}]` : []))
      .join(' + ');
  const steps = [
    step('metered', summed(false), volumes?.metered ?? null, ccu('7(2)')),
    step('virtual', summed(true), volumes?.virtual ?? null, ccu('7(1)')),
  ];
  if (!volumes) return steps;
  const [before, own, after] = schedule.map(n);
  const hours = format.number('0.25');
  const unintended = step(
    'unintended',
    VOLUMES.slice(0, 5)
      .map((name) => n(volumes[name]))
      .join(' − '),
    volumes.unintended,
    inKind ? ibr('7(4)') : ccu('7(2)'),
  );
  steps.push(step('scheduled', `${own} MW × ${hours} h`, volumes.scheduled, ccu('7(2)')));
  if (inKind || deviation === null) return [...steps, unintended];
  const size = new Decimal(deviation).abs();
  const slope = `${deviation.startsWith('-') ? '' : '−'}${n(rule.slopeEur)} × (${n(Decimal.min(size, rule.capMhz).toFixed())} − ${n(rule.deadbandMhz)})`;
  const why = opened.split
    ? t('interconnection.formula.split')
    : size.lte(rule.deadbandMhz)
      ? t('interconnection.formula.within', { limit: n(rule.deadbandMhz) })
      : slope;
  return [
    ...steps,
    step(
      'containment',
      `−${n(opened.k)} MW/Hz × ${n(new Decimal(deviation).div(1000).toFixed())} Hz × ${hours} h`,
      volumes.containment,
      ccfr('7(1)'),
    ),
    step('ramping', `(${before} + ${after} − 2 × ${own}) ÷ 48`, volumes.ramping, ccfr('7(2)')),
    unintended,
    step(
      'reference',
      t(`interconnection.formula.${opened.official ? 'official' : 'weighted'}`),
      reference,
      ccfr('8(2)(a)'),
    ),
    opened.hvdc
      ? step('component', t('interconnection.formula.hvdc'), '0', ccfr('8(2)(b)(viii)'))
      : step('component', why, component, ccfr(opened.split ? '8(3)' : '8(2)(b)')),
    step(
      'amount',
      price && priced ? `(${n(volumes.containment)} + ${n(volumes.unintended)}) × ${n(price)}` : '',
      amount,
      ccfr('2(5)'),
    ),
  ];
}

export const dayPage = (area: ExchangeArea) =>
  async function ExchangeDayPage(props: RouteProps<'day'>) {
    const [language, { day }] = await Promise.all([getLanguage(), props.params]);
    const { t, format } = language;
    const address = await addressOf(`${area}/exchanges/${day}`, props);
    const { revision, account: key, quarter } = address.query;
    const { rows, opened, account, run, inKind } = await load(getExchangeDay, { day, revision, account: key, quarter });
    type Row = (typeof rows)[number];
    const figure = (
      name: Step | 'deviation' | 'price',
      valueOf: (row: Row) => string | null | undefined,
      places: number,
    ): Column<Row> => ({
      heading: t(`interconnection.figure.${name}`),
      numeric: true,
      cell: (row) => (valueOf(row) ? format.number(valueOf(row)!, places) : '–'),
    });
    const month = hrefOf({ path: `${area}/exchanges`, query: { month: monthOf(day), revision, account: key } }, {});
    return (
      <>
        <PageHeader
          title={`${account.name}, ${format.day(day)}`}
          lead={`${editionText(run, language)}. ${t('interconnection.sign')}`}
          trail={[{ href: month, label: t('interconnection.nav.exchanges') }]}
        />
        {opened && (
          <Card title={t('interconnection.formula.title', { period: format.period(opened.start, 15) })}>
            <Facts items={stepsOf(opened, inKind, language)} />
          </Card>
        )}
        {opened && opened.blocks.length > 0 && (
          <Card flush title={t('interconnection.figure.reference')}>
            <Table
              caption={t('interconnection.figure.reference')}
              rows={opened.blocks}
              columns={[
                {
                  heading: t('interconnection.block'),
                  cell: ({ code, source }) => (source ? `${code} (${t(`interconnection.formula.${source}`)})` : code),
                },
                {
                  heading: t('interconnection.formula.weight'),
                  numeric: true,
                  cell: ({ weight }) => exactOrDash(weight, 6, language),
                },
                {
                  heading: t('interconnection.figure.price'),
                  numeric: true,
                  cell: ({ price }) => exactOrDash(price, 2, language),
                },
              ]}
            />
          </Card>
        )}
        <Card flush>
          <Table
            caption={format.day(day)}
            rows={rows}
            columns={[
              {
                heading: t('common.period'),
                cell: ({ start, index }) => (
                  <span className="whitespace-nowrap">
                    <Link href={hrefOf(address, { quarter: String(index) })}>{format.period(start, 15)}</Link>
                  </span>
                ),
              },
              figure('deviation', (row) => row.deviation, 1),
              ...VOLUMES.map((name) => figure(name, (row) => row.volumes?.[name], 3)),
              figure('price', (row) => row.price, 2),
              figure('amount', (row) => row.amount, 2),
            ]}
          />
        </Card>
      </>
    );
  };
