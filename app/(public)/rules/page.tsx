import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { DEADLINES } from '@/lib/engine/time/working-days';
import { describeChange, describeValidity, describeValue } from '@/components/rules/describe-value';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Aside } from '@/components/ui/table';
import { describeRules } from '@/lib/market/rules/describe-rules';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Guide } from './guide';
import { IncentiveComponents } from './incentive-components';
import { Pricing } from './pricing';

export const generateMetadata = titled('site.nav.rulesInForce');

export default async function RulesPage() {
  const [language, rules] = await Promise.all([getLanguage(), load(describeRules, {})]);
  const { t, format } = language;
  return (
    <>
      <PageHeader
        title={t('site.nav.rulesInForce')}
        lead={t('rules.published.lead', { day: format.day(rules.today) })}
      />
      {rules.coming.length > 0 && (
        <Notice title={t('rules.list.coming')}>
          {rules.coming.map((change, index) => (
            <p key={index}>{`${t(`parameters.${change.name}`)} — ${describeChange(change, language)}`}</p>
          ))}
        </Notice>
      )}
      <Split>
        <Stack>
          <Guide rules={rules} />
          <div id="pricing" className="scroll-mt-4">
            <Pricing rules={rules} />
          </div>
          <IncentiveComponents
            components={rules.components}
            actions={
              <ButtonLink small href="/incentive">
                {t('publication.incentive.history')}
              </ButtonLink>
            }
          />
        </Stack>
        <Stack>
          {rules.deadlines.map((days) => (
            <Card key={days.month} title={t('rules.published.deadlines', { month: format.month(days.month) })}>
              <Facts
                items={DEADLINES.map((step) => ({
                  label: t(`common.deadline.${step}`),
                  value: <span className="whitespace-nowrap">{format.day(days[step])}</span>,
                }))}
              />
            </Card>
          ))}
          <Card title={t('rules.published.ruleSets')}>
            <ul className="space-y-2">
              {rules.ruleSets.map((stretch) => (
                <li key={stretch.validFrom ?? ''} className={stretch.phase === 'inForce' ? 'font-medium' : undefined}>
                  {describeValue(stretch, language)}
                  <Aside>{describeValidity(stretch, language)}</Aside>
                </li>
              ))}
            </ul>
          </Card>
        </Stack>
      </Split>
    </>
  );
}
