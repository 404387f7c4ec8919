import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { FEE_FIGURES } from '@/lib/engine/capacity/fees';
import { cap } from '@/lib/engine/rules/articles';
import { addMonths } from '@/lib/engine/time/days';
import { getFees } from '@/lib/market/income/get-fees';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle, unsigned } from '@/lib/formats/terms';
import { feeColumns } from './columns';

/** A party's own page, or with `base` the same for staff and the regulator. */
export const feesPage = (base?: string) =>
  async function FeesPage(props: RouteProps<'partyId'>) {
    const language = await getLanguage();
    const { t, format } = language;
    const { partyId } = await props.params;
    const { path, query } = await addressOf(base ? `${base}/${partyId}` : '/portal/fees', props);
    const { party, month, over, lines, totals, items } = await load(getFees, { month: query.month, partyId });
    const receives = totals.totalEur.startsWith('-');
    const who = base
      ? receives
        ? 'income.fees.partyReceives'
        : 'income.fees.partyPays'
      : receives
        ? 'common.you.receives'
        : 'common.you.pays';
    const terms = lines[0] && {
      share: format.number(lines[0].sharePercent),
      vat: format.number(lines[0].vatPercent),
      article: describeArticle(cap('8, 10'), language),
    };
    const title = t('income.fees.title', { month: format.month(month) });
    return (
      <>
        <PageHeader
          title={base ? `${party.name}: ${format.month(month)}` : title}
          lead={t('income.fees.lead')}
          trail={
            base
              ? [{ href: `${base}?year=${month.slice(0, 4)}&month=${month}`, label: t('site.nav.income') }]
              : undefined
          }
          badge={!over && <Badge tone="warn">{t('income.fees.running')}</Badge>}
          actions={
            <>
              <ButtonLink href={`${path}?month=${addMonths(month, -1)}`}>{t('common.previous')}</ButtonLink>
              <ButtonLink href={`${path}?month=${addMonths(month, 1)}`}>{t('common.next')}</ButtonLink>
              <DownloadLink href={`/files/fees?month=${month}&partyId=${party.id}`}>CSV</DownloadLink>
            </>
          }
        />
        <Figures
          items={[
            { label: t(who), value: format.money(unsigned(totals.totalEur)) },
            ...(['feesEur', 'refundsEur', 'vatEur'] as const).map((name) => ({
              label: t(`income.figure.${name}`),
              value: format.money(totals[name]),
            })),
          ]}
        />
        {terms && (
          <Card flush title={t('income.fees.byBorder')} lead={t('income.fees.split', terms)}>
            <Table
              caption={t('income.fees.byBorder')}
              rows={lines}
              columns={[
                { heading: t('income.border'), cell: ({ border }) => border, total: t('common.total') },
                ...feeColumns(FEE_FIGURES, totals, language),
              ]}
            />
          </Card>
        )}
        <Card flush title={t('income.fees.byAuction')}>
          <Table
            caption={t('income.fees.byAuction')}
            rows={items}
            empty={t('income.fees.empty')}
            columns={[
              {
                heading: t('income.fees.auction'),
                cell: ({ reference, horizon }) => (
                  <>
                    {reference}
                    <Aside>{t(`capacity.horizon.${horizon}`)}</Aside>
                  </>
                ),
              },
              { heading: t('income.fees.direction'), cell: ({ direction }) => direction },
              {
                heading: t('income.fees.what'),
                cell: ({ kind, imported }) => (
                  <>
                    {t(`income.fees.kind.${kind}`)}
                    {imported && <Aside>{t('income.fees.elsewhere')}</Aside>}
                  </>
                ),
              },
              { heading: t('income.fees.mwh'), numeric: true, cell: ({ mwh }) => format.number(mwh) },
              {
                heading: t('income.fees.price'),
                numeric: true,
                cell: ({ priceEur }) => (priceEur ? format.number(priceEur, 2) : t('income.fees.byHour')),
              },
              {
                heading: t('income.fees.owed'),
                numeric: true,
                cell: ({ kind, amountEur }) => kind === 'fee' && format.number(amountEur, 2),
              },
              {
                heading: t('income.fees.refunded'),
                numeric: true,
                cell: ({ kind, amountEur }) => kind !== 'fee' && format.number(amountEur, 2),
              },
            ]}
          />
        </Card>
      </>
    );
  };
