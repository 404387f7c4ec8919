import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { BidGrid } from '@/components/auctions/bid-grid';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { Empty, Notice } from '@/components/ui/status';
import { directionText, receivedText } from '@/lib/formats/auctions/wording';
import { listDefaultBids } from '@/lib/market/auctions/default-bids';
import { getBiddingDesk } from '@/lib/market/auctions/own-bids';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { saveDefaultBidsAction } from '../actions';
import { BiddingHeader } from '../parts';

export const generateMetadata = titled('auctions.own.defaults');

const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
const HOURS = Array.from({ length: 24 }, (_, hour) => `${clock(hour)}–${clock(hour + 1)}`);

export default async function DefaultBidsPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/portal/auctions/defaults', props)]);
  const { t } = language;
  const [desk, { directions, maxBids }] = await Promise.all([
    load(getBiddingDesk, address.query),
    load(listDefaultBids, address.query),
  ]);
  const shown = directions.find(({ key }) => key === address.query.direction) ?? directions[0];
  const edits = desk.acceptance !== null && (await userMay('bids.submit'));
  const tabs = directions.map((each) => ({
    href: hrefOf(address, { direction: each.key }),
    label: directionText(each) + (each.bids.length > 0 ? ` (${each.bids.length})` : ''),
    current: each === shown,
  }));
  return (
    <>
      <BiddingHeader address={address} standing={desk} />
      {!desk.acceptance && (
        <Notice tone="warn">{t('auctions.refusal.rulesNotAccepted', { party: desk.party.code })}</Notice>
      )}
      <Card title={t('auctions.own.defaults')} lead={t('auctions.defaults.lead')}>
        {shown ? (
          <>
            <Tabs label={t('auctions.direction')} items={tabs} />
            <BidGrid
              key={[desk.party.id, shown.key, shown.saved?.at.getTime()].join()}
              caption={`${t('auctions.own.defaults')} ${directionText(shown)}`}
              submit={t('auctions.defaults.save')}
              {...{ hours: HOURS, maxBids, bids: shown.bids }}
              send={
                edits ? saveDefaultBidsAction.bind(null, { direction: shown.key, for: address.query.for }) : undefined
              }
            />
            {shown.saved && (
              <Notice tone="good">
                {t('auctions.defaults.saved', {
                  name: shown.saved.byName ?? desk.party.name,
                  time: receivedText(shown.saved.at, language),
                })}
              </Notice>
            )}
          </>
        ) : (
          <Empty>{t('auctions.defaults.none')}</Empty>
        )}
      </Card>
    </>
  );
}
