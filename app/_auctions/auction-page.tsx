import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { mwRange } from '@/components/auctions/parts';
import { AuctionBody } from '@/components/auctions/results';
import { AuctionHeader } from '@/components/auctions/specification';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { monthOf } from '@/lib/engine/time/days';
import { getAuction, listAllocations } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { ChangeDialogs } from '../operator/auctions/dialogs';

export const auctionPage = (area: '/operator' | '/regulator') =>
  async function AuctionPage(props: RouteProps<'id'>) {
    const { id } = await props.params;
    const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf(`${area}/auctions/${id}`, props)]);
    const allocations = await load(listAllocations, { id });
    const view = await load(getAuction, { id, hour: address.query.hour });
    const { auction } = view;
    const partyHref = (party: { id: string; code: string }) =>
      area === '/operator'
        ? `/operator/parties/${party.id}`
        : `/regulator/rights?${new URLSearchParams({ party: party.code, month: monthOf(auction.firstDay) })}`;
    return (
      <>
        <AuctionHeader
          view={view}
          back={`${area}/auctions`}
          actions={(await userMay('auctions.manage')) && <ChangeDialogs auction={auction} />}
        />
        <AuctionBody view={view} address={address}>
          {auction.result && allocations.length > 0 && (
            <Card title={t('auctions.desk.allocations')} flush>
              <Table
                caption={t('auctions.desk.allocations')}
                rows={allocations}
                columns={[
                  {
                    heading: t('common.party'),
                    cell: (party) => (
                      <>
                        <Link href={partyHref(party)}>{party.code}</Link>{' '}
                        {party.barred && <Badge tone="warn">{t('auctions.desk.barred')}</Badge>}
                        <Aside>{party.name}</Aside>
                      </>
                    ),
                    total: t('common.total'),
                  },
                  {
                    heading: t('auctions.allocated'),
                    numeric: true,
                    cell: ({ awardedMw }) => mwRange(awardedMw, format),
                  },
                  {
                    heading: t('auctions.won.feeEur'),
                    numeric: true,
                    cell: ({ feeEur }) => format.number(feeEur, 2),
                    total: format.number(auction.result.incomeEur, 2),
                  },
                ]}
              />
            </Card>
          )}
        </AuctionBody>
      </>
    );
  };
