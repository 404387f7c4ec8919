import type { ReactNode } from 'react';
import { describeChange, describeValidity, describeValue } from '@/components/rules/describe-value';
import { Card } from '@/components/ui/card';
import { Aside, Table } from '@/components/ui/table';
import type { PublishedRules } from '@/lib/market/rules/describe-rules';
import { getLanguage } from '@/lib/platform/i18n/request-language';

type Stretch = PublishedRules['components'][number];

const withBasis = (text: string, { basis }: Stretch): string => (basis ? `${text} (${basis})` : text);

export async function IncentiveComponents({
  components,
  actions,
}: Pick<PublishedRules, 'components'> & { actions?: ReactNode }) {
  const language = await getLanguage();
  const { t } = language;
  const othersOf = (name: string) => components.filter((each) => each.name === name && each.phase !== 'inForce');
  return (
    <Card flush title={t('rules.topic.incentive')} lead={t('rules.published.componentsLead')} actions={actions}>
      <Table
        caption={t('rules.topic.incentive')}
        rows={components.filter(({ phase }) => phase === 'inForce')}
        columns={[
          {
            heading: t('rules.parameter'),
            cell: (stretch) => (
              <div className="wrap-anywhere">
                {t(`parameters.${stretch.name}`)}
                <Aside>{withBasis(describeValidity(stretch, language), stretch)}</Aside>
                {othersOf(stretch.name).map((other) => (
                  <Aside key={other.validFrom}>
                    {withBasis(`${t(`rules.phase.${other.phase}`)}: ${describeChange(other, language)}`, other)}
                  </Aside>
                ))}
              </div>
            ),
          },
          {
            heading: t('rules.list.today'),
            numeric: true,
            cell: (stretch) => <span className="font-medium">{describeValue(stretch, language)}</span>,
          },
        ]}
      />
    </Card>
  );
}
