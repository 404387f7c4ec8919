import { describeValue } from '@/components/rules/describe-value';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Aside } from '@/components/ui/table';
import { cap, ibr } from '@/lib/engine/rules/articles';
import type { ParameterName } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { describeArticle } from '@/lib/formats/terms';
import type { PublishedRules } from '@/lib/market/rules/describe-rules';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const STEPS = [
  { name: 'register', article: ibr('4'), href: '/participants' },
  { name: 'nominate', article: ibr('D') },
  { name: 'capacity', article: cap('11'), href: '/auctions/rules' },
  { name: 'balance', article: ibr('8'), href: '/prices' },
  { name: 'settle', article: ibr('13'), href: '/calendar' },
  { name: 'guarantee', article: ibr('14') },
] as const;

/** A participant's life in the market. Every time and number in it is the parameter in force. */
export async function Guide({ rules }: { rules: PublishedRules }) {
  const language = await getLanguage();
  const { t } = language;
  const { text } = parametersOn(rules.inForce, rules.today);
  const worded = (name: ParameterName) => describeValue({ name, value: text(name) }, language);
  const values = {
    registration: worded('registration_working_days'),
    ...{ opens: text('day_ahead_opens'), closes: text('day_ahead_closes'), lead: text('intraday_lead_minutes') },
    ...{ intradayOpens: text('intraday_opens'), intradayCloses: text('intraday_closes') },
    ...{ report: text('report_working_day'), dispute: worded('dispute_working_days') },
    ...{ invoice: text('invoice_working_day'), payment: text('payment_working_day') },
  };
  return (
    <Card title={t('publication.guide.title')} lead={t('publication.guide.lead')}>
      <ol className="space-y-4">
        {STEPS.map((step) => (
          <li key={step.name} className="space-y-1 leading-relaxed">
            <h3 className="font-semibold">
              {'href' in step ? (
                <Link href={step.href}>{t(`publication.guide.${step.name}.title`)}</Link>
              ) : (
                t(`publication.guide.${step.name}.title`)
              )}
            </h3>
            <p>{t(`publication.guide.${step.name}.text`, values)}</p>
            <Aside>{describeArticle(step.article, language)}</Aside>
          </li>
        ))}
      </ol>
    </Card>
  );
}
