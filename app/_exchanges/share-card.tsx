import { load } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { fsk } from '@/lib/engine/rules/articles';
import { whoPays } from '@/lib/formats/interconnection/statement-pdf';
import { describeArticle } from '@/lib/formats/terms';
import { getExchangeShare } from '@/lib/market/interconnection/shares';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** On an imbalance statement, once the month's exchanges are published. */
export async function ExchangeShare({ id, name }: { id: string; name: string }) {
  const [language, share] = await Promise.all([getLanguage(), load(getExchangeShare, { id })]);
  if (!share) return null;
  const { t, format } = language;
  const formula = `${format.money(share.totalEur)} × ${format.exact(share.ownMwh, 3)} MWh ÷ ${format.exact(share.allMwh, 3)} MWh`;
  const note = `${t('interconnection.revision', { revision: share.revision })} · ${describeArticle(fsk('2'), language)}`;
  return (
    <Card
      title={t('interconnection.share.title')}
      lead={t(`interconnection.share.${share.billed ? 'billed' : 'indicative'}`)}
    >
      <Facts items={[{ label: whoPays(name, share.eur, language), value: formula, note }]} />
    </Card>
  );
}
