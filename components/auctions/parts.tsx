import { eurOf } from '@/lib/engine/auctions/bids';
import { deliveryText, directionText } from '@/lib/formats/auctions/wording';
import type { Auction } from '@/lib/market/auctions/auctions';
import type { Format } from '@/lib/platform/i18n/format';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { Link } from '../ui/link';
import { Badge, type Tone } from '../ui/status';
import { Aside, type Column } from '../ui/table';

const TONES: Record<Auction['status'] | 'blocked', Tone> = {
  planned: 'neutral',
  blocked: 'warn',
  open: 'good',
  closed: 'info',
  cleared: 'info',
  cancelled: 'bad',
};

export async function AuctionStatus({ auction }: { auction: Auction }) {
  const { t } = await getLanguage();
  const status = auction.status === 'planned' && auction.blocked ? 'blocked' : auction.status;
  return <Badge tone={TONES[status]}>{t(`auctions.status.${status}`)}</Badge>;
}

export const priceText = (cents: number | bigint, format: Format): string => format.number(eurOf(cents), 2);

/** One figure, or the lowest and the highest of an auction's hours. */
export function rangeText(values: readonly number[], write: (value: number) => string): string {
  if (values.length === 0) return '–';
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return low === high ? write(low) : `${write(low)}–${write(high)}`;
}

export const mwRange = (values: readonly number[], format: Format): string =>
  rangeText(values, (mw) => format.number(mw));

export const priceRange = (products: readonly { marginalCents: number }[], format: Format): string =>
  rangeText(
    products.map(({ marginalCents }) => marginalCents),
    (cents) => priceText(cents, format),
  );

/** The first column of every list of auctions. */
export const auctionColumn = (hrefOf: (auction: Auction) => string, language: Language): Column<Auction> => ({
  heading: language.t('auctions.auction'),
  cell: (auction) => (
    <div className="min-w-36">
      <Link
        href={hrefOf(auction)}
      >{`${directionText(auction)} · ${language.t(`capacity.horizon.${auction.horizon}`)}`}</Link>
      <Aside>{deliveryText(auction, language)}</Aside>
    </div>
  ),
});
