import type { IncomeTerms } from '@/lib/engine/auctions/income';
import { rules } from '@/lib/platform/i18n/messages/auctions/rules';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const CLAUSES = Object.keys(rules.text) as (keyof typeof rules.text)[];

export async function RulesText({ terms }: { terms: IncomeTerms & { maxBids: number } }) {
  const { t, format } = await getLanguage();
  const values = {
    count: String(terms.maxBids),
    vat: format.number(terms.vatPercent),
    share: format.number(terms.sharePercent),
  };
  return (
    <ol className="max-w-3xl list-decimal space-y-2 pl-6">
      {CLAUSES.map((clause) => (
        <li key={clause}>{t(`auctions.rules.text.${clause}`, values)}</li>
      ))}
    </ol>
  );
}
