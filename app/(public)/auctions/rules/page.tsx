import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { RulesText } from '@/components/auctions/rules-text';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { getAuctionCalendar } from '@/lib/market/auctions/auction-series';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('auctions.rules.title');

export default async function AuctionRulesPage() {
  const [{ t }, { terms }] = await Promise.all([getLanguage(), load(getAuctionCalendar, {})]);
  return (
    <>
      <PageHeader
        title={t('auctions.rules.title')}
        lead={t('auctions.rules.lead')}
        trail={[{ href: '/auctions', label: t('site.nav.auctions') }]}
      />
      <Card>
        <RulesText terms={terms} />
      </Card>
    </>
  );
}
