import { load } from '@/app/_lib/caller';
import { ComingDeadlines } from '@/components/settlement/deadlines';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split } from '@/components/ui/card';
import { Empty } from '@/components/ui/status';
import { getPrices } from '@/lib/market/prices/get-prices';
import { listDeadlines } from '@/lib/market/settlement/list-deadlines';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { PriceChart } from './prices/price-chart';

export default async function FrontPage() {
  const { t, format } = await getLanguage();
  const { published } = await load(getPrices, {});
  return (
    <>
      <div className="max-w-2xl space-y-3 py-6">
        <h1 className="text-3xl font-semibold tracking-tight">{t('site.front.title')}</h1>
        <p className="text-base text-muted">{t('site.front.lead')}</p>
        <div className="flex flex-wrap gap-2 pt-1">
          <ButtonLink look="primary" href="/prices">
            {t('site.nav.prices')}
          </ButtonLink>
          <ButtonLink href="/capacity">{t('site.nav.capacity')}</ButtonLink>
          <ButtonLink href="/apply">{t('site.front.apply')}</ButtonLink>
        </div>
      </div>
      <Split>
        <Card title={t('site.nav.prices')} lead={published && format.month(published.month)}>
          {published ? <PriceChart periods={published.periods} /> : <Empty>{t('statements.prices.empty')}</Empty>}
        </Card>
        <ComingDeadlines {...await load(listDeadlines, {})} />
      </Split>
    </>
  );
}
