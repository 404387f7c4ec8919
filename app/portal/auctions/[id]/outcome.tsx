import { mwRange, priceRange, priceText } from '@/components/auctions/parts';
import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Pager } from '@/components/ui/list-controls';
import { Table } from '@/components/ui/table';
import { feeCents } from '@/lib/engine/auctions/clear';
import { isHourly } from '@/lib/engine/capacity/terms';
import type { Auction } from '@/lib/market/auctions/auctions';
import type { Outcome } from '@/lib/market/auctions/own-bids';
import type { Result } from '@/lib/market/auctions/read-auctions';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { cap } from '@/lib/engine/rules/articles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';

interface Props {
  auction: Auction;
  result: Result;
  outcome: Outcome;
}

export async function OutcomeFigures({ auction, result, outcome }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const [price, mw] = [priceRange(result.products, format), mwRange(outcome.awardedMw, format)];
  const formula = isHourly(auction.horizon)
    ? t('auctions.won.hourlyFormula')
    : t('auctions.won.formula', { price, mw, hours: format.number(auction.hours) });
  return (
    <Figures
      items={[
        { label: t('auctions.won.mw'), value: mw },
        { label: t('auctions.won.marginal'), value: price },
        {
          label: t('auctions.won.fee'),
          value: format.money(outcome.feeEur),
          note: `${formula} (${describeArticle(cap('7'), language)})`,
        },
        {
          label: t('auctions.won.vat'),
          value: format.money(outcome.vatEur),
          note: t('auctions.won.vatNote', {
            vat: format.number(outcome.vatPercent),
            share: format.number(result.sharePercent),
          }),
        },
      ]}
    />
  );
}

export async function OutcomeTable({ auction, result, outcome, address }: Props & { address: Address }) {
  const { t, format } = await getLanguage();
  const page = slicePage(outcome.lines, pageNumberOf(address.query));
  const hourly = isHourly(auction.horizon);
  const marginal = (product: number) => result.products[product]!.marginalCents;
  return (
    <Card title={t('auctions.won.title')} flush>
      <Table
        caption={t('auctions.won.title')}
        rows={page.items}
        columns={[
          hourly && {
            heading: t('auctions.hour'),
            cell: ({ product }) => (
              <span className="whitespace-nowrap">{format.period(auction.starts[product]!, 60)}</span>
            ),
          },
          { heading: t('auctions.requested'), numeric: true, cell: ({ mw }) => format.number(mw) },
          { heading: t('auctions.won.bidPrice'), numeric: true, cell: ({ cents }) => priceText(cents, format) },
          hourly && {
            heading: t('auctions.won.marginal'),
            numeric: true,
            cell: ({ product }) => priceText(marginal(product), format),
          },
          { heading: t('auctions.won.mw'), numeric: true, cell: ({ wonMw }) => format.number(wonMw) },
          {
            heading: t('auctions.won.feeEur'),
            numeric: true,
            cell: ({ product, wonMw }) => priceText(feeCents(marginal(product), wonMw, auction.hours), format),
          },
          {
            heading: t('auctions.won.why'),
            cell: (line) => (
              <span className={line.wonMw > 0 ? 'text-good' : 'text-muted'}>
                {t(`auctions.outcome.${line.outcome}`)}
              </span>
            ),
          },
        ]}
      />
      <Pager address={address} page={page} />
    </Card>
  );
}
