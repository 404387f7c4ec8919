import { load } from '@/app/_lib/caller';
import { auctionColumn, AuctionStatus } from '@/components/auctions/parts';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Aside, Table } from '@/components/ui/table';
import { listAuctions } from '@/lib/market/auctions/read-auctions';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const SHOWN = 5;

export async function NextAuctions() {
  const [language, { items }] = await Promise.all([getLanguage(), load(listAuctions, { view: 'coming' })]);
  const { t, format } = language;
  return (
    <Card
      flush
      title={t('publication.today.auctions')}
      actions={
        <ButtonLink small href="/auctions">
          {t('publication.today.allAuctions')}
        </ButtonLink>
      }
    >
      <Table
        caption={t('publication.today.auctions')}
        rows={items.slice(0, SHOWN)}
        empty={t('auctions.list.noneComing')}
        columns={[
          auctionColumn(({ id }) => `/auctions/${id}`, language),
          {
            heading: t('auctions.closes'),
            cell: (auction) => (
              <>
                {format.instant(auction.closes)}
                <Aside>
                  <AuctionStatus auction={auction} />
                </Aside>
              </>
            ),
          },
        ]}
      />
    </Card>
  );
}
