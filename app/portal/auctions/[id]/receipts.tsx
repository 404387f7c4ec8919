import { priceText } from '@/components/auctions/parts';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Aside, Table } from '@/components/ui/table';
import { receivedText } from '@/lib/formats/auctions/wording';
import type { Receipt } from '@/lib/market/auctions/bid-sets';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function Receipts({ receipts }: { receipts: Receipt[] }) {
  const language = await getLanguage();
  const { t, format } = language;
  if (receipts.length === 0) return null;
  return (
    <Card title={t('auctions.receipt.all')} lead={t('auctions.receipt.note')} flush>
      <Table
        caption={t('auctions.receipt.all')}
        rows={receipts}
        columns={[
          { heading: t('auctions.receipt.number'), cell: ({ version }) => version },
          {
            heading: t('auctions.receipt.received'),
            cell: ({ receivedAt, channel, byName, delegate }) => (
              <>
                {receivedText(receivedAt, language)}
                <Aside>{[t(`auctions.channel.${channel}`), byName, delegate].filter(Boolean).join(' · ')}</Aside>
              </>
            ),
          },
          { heading: t('auctions.receipt.bids'), numeric: true, cell: ({ count }) => format.number(count) },
          {
            heading: `${t('auctions.collateral.worstCase')}, EUR`,
            numeric: true,
            cell: ({ worstCents }) => priceText(worstCents, format),
          },
          {
            heading: t('auctions.receipt.files'),
            actions: true,
            cell: ({ id, hasFile }) => (
              <>
                {hasFile && (
                  <DownloadLink small look="quiet" href={`/files/bid-receipts/${id}/original`}>
                    {t('auctions.receipt.original')}
                  </DownloadLink>
                )}
                <DownloadLink small look="quiet" href={`/files/bid-receipts/${id}/pdf`}>
                  PDF
                </DownloadLink>
              </>
            ),
          },
        ]}
      />
    </Card>
  );
}
