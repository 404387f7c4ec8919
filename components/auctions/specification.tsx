import type { ReactNode } from 'react';
import { isHourly } from '@/lib/engine/capacity/terms';
import { timeAt } from '@/lib/engine/time/market-time';
import { auctionTitle, deliveryText } from '@/lib/formats/auctions/wording';
import type { AuctionView } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SeriesChart } from '../charts/series-chart';
import { AutoRefresh } from '../live/auto-refresh';
import { Countdown } from '../live/countdown';
import { Card } from '../ui/card';
import { Facts, Figures } from '../ui/facts';
import { Link } from '../ui/link';
import { PageHeader } from '../ui/page-header';
import { Notice } from '../ui/status';
import { Table } from '../ui/table';
import { AuctionStatus, mwRange } from './parts';

interface Props {
  view: AuctionView;
}

/** The title, and whatever has happened to the auction that a reader must know first. */
export async function AuctionHeader({ view, back, actions }: Props & { back: string; actions?: ReactNode }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { auction, changes, now } = view;
  const due = auction.status === 'closed' || (auction.status === 'planned' && auction.opens <= now.getTime());
  return (
    <>
      <PageHeader
        title={auctionTitle(auction, language)}
        lead={`${deliveryText(auction, language)} · ${auction.code}`}
        trail={[{ href: back, label: t('site.nav.auctions') }]}
        badge={<AuctionStatus auction={auction} />}
        actions={actions}
      />
      {changes.map(({ id, kind, reason, createdAt, formerClosesAt }) => (
        <Notice
          key={id}
          tone="warn"
          title={t(`auctions.change.${kind}`, {
            time: format.instant(createdAt),
            former: format.instant(formerClosesAt),
          })}
        >
          {reason}
        </Notice>
      ))}
      {auction.status === 'closed' && <Notice>{t('auctions.specification.clearing')}</Notice>}
      {auction.status === 'planned' && auction.blocked && (
        <Notice tone="warn">{t('auctions.specification.blocked')}</Notice>
      )}
      {due && <AutoRefresh seconds={auction.blocked ? 30 : 2} />}
    </>
  );
}

export async function Specification({ view: { auction, areas, terms } }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const area = (end: 'from' | 'to') => ({
    label: t(`auctions.specification.${end}`),
    value: `${areas[end].code} · ${areas[end].name}`,
    note: areas[end].areaEic,
  });
  return (
    <Card title={t('auctions.specification.title')}>
      <Facts
        items={[
          { label: t('auctions.specification.code'), value: auction.code },
          area('from'),
          area('to'),
          { label: t('auctions.delivery'), value: deliveryText(auction, language) },
          {
            label: t('auctions.specification.product'),
            value: t(isHourly(auction.horizon) ? 'auctions.specification.hourly' : 'auctions.specification.block'),
            note: t('auctions.specification.hours', { hours: format.number(auction.hours * auction.starts.length) }),
          },
          { label: t('auctions.offered'), value: mwRange(auction.offeredMw, format) },
          { label: t('auctions.opens'), value: format.instant(auction.opens) },
          { label: t('auctions.closes'), value: format.instant(auction.closes) },
          {
            label: t('auctions.specification.bids'),
            value: t('auctions.specification.bidTerms', { count: String(terms.maxBids) }),
            note: t('auctions.specification.bidNote'),
          },
        ]}
      />
      <p>
        <Link href="/auctions/rules">{t('auctions.rules.title')}</Link>
      </p>
    </Card>
  );
}

export const hourTick = (start: number, index: number) => (index % 3 === 0 ? timeAt(start) : undefined);

/** What is on offer, while there is no result. */
export async function Offer({ view: { auction, expectedMw, now } }: Props) {
  const { t, format } = await getLanguage();
  if (auction.status === 'cancelled') return null;
  const mw = expectedMw ?? auction.offeredMw;
  const next = auction.status === 'planned' ? 'opens' : 'closes';
  const title = t('auctions.specification.byHour');
  const hours = auction.starts.map((start, at) => ({
    label: format.period(start, 60),
    tick: hourTick(start, at),
    values: [String(mw[at])],
  }));
  return (
    <>
      <Figures
        items={[
          {
            label: t('auctions.offered'),
            value: mwRange(mw, format),
            note: expectedMw && t('auctions.specification.expected'),
          },
          {
            label: t(`auctions.${next}`),
            value: format.instant(auction[next]),
            note: auction[next] > now.getTime() && <Countdown until={auction[next]} now={now} />,
          },
        ]}
      />
      <Notice>{t('auctions.specification.sealed')}</Notice>
      {isHourly(auction.horizon) && (
        <Card title={title} flush>
          <div className="border-b border-line p-4">
            <SeriesChart
              title={title}
              unit="MW"
              shape="bars"
              places={0}
              series={[{ name: t('auctions.offered'), colour: 'accent' }]}
              points={hours}
            />
          </div>
          <Table
            caption={title}
            rows={hours}
            columns={[
              { heading: t('auctions.hour'), cell: ({ label }) => label },
              { heading: t('auctions.offered'), numeric: true, cell: ({ values }) => format.number(values[0]!) },
            ]}
          />
        </Card>
      )}
    </>
  );
}
