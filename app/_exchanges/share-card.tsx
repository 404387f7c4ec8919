import { load } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Aside } from '@/components/ui/table';
import { shareWording } from '@/lib/formats/interconnection/share-wording';
import { getExchangeShare } from '@/lib/market/interconnection/shares';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** On an imbalance statement, once the month's exchanges are published. */
export async function ExchangeShare({ id, name }: { id: string; name: string }) {
  const [language, share] = await Promise.all([getLanguage(), load(getExchangeShare, { id })]);
  if (!share) return null;
  const { title, outcome, billing, basis, source } = shareWording(share, name, language);
  return (
    <Card title={title} lead={billing}>
      <p className="font-semibold">{outcome}</p>
      <p>{basis}</p>
      <Aside>{source}</Aside>
    </Card>
  );
}
