import { PARAMETERS, type RuleSet } from '@/lib/engine/rules/catalogue';
import type { ParameterList as List } from '@/lib/market/rules/list-parameters';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { PageHeader } from '../ui/page-header';
import { Badge } from '../ui/status';
import { Table } from '../ui/table';
import { describeChange, describeValue } from './describe-value';
import { WhatIfLink } from './what-if-link';

/** The same widths in every topic's table, so that the page reads as one list. */
const ALIGNED = '[&_table]:min-w-3xl [&_table]:table-fixed [&_th:first-child]:w-[32%] [&_th:last-child]:w-[28%]';

export async function ParameterList({ path, parameters }: { path: string; parameters: List }) {
  const language = await getLanguage();
  const { t } = language;
  const topics = [...new Set(parameters.map(({ name }) => PARAMETERS[name].topic))];
  const onlyUnder = (ruleSet: RuleSet) => t('rules.list.onlyUnder', { name: t(`common.ruleSet.${ruleSet}`) });
  const leads: Record<string, string> = { interim: onlyUnder('interim'), incentive: onlyUnder('market-incentive') };
  return (
    <>
      <PageHeader title={t('site.nav.parameters')} lead={t('rules.list.lead')} />
      {topics.map((topic) => (
        <Card
          key={topic}
          flush
          title={t(`rules.topic.${topic}`)}
          lead={leads[topic]}
          actions={topic in leads && <WhatIfLink path={path} />}
        >
          <div className={ALIGNED}>
            <Table
              caption={t(`rules.topic.${topic}`)}
              rows={parameters.filter(({ name }) => PARAMETERS[name].topic === topic)}
              columns={[
                {
                  heading: t('rules.parameter'),
                  cell: ({ name }) => <Link href={`${path}/${name}`}>{t(`parameters.${name}`)}</Link>,
                },
                {
                  heading: t('rules.list.today'),
                  cell: ({ inForce }) =>
                    inForce ? (
                      <span className="font-medium tabular-nums">{describeValue(inForce, language)}</span>
                    ) : (
                      <Badge tone="warn">{t('common.none')}</Badge>
                    ),
                },
                {
                  heading: t('rules.list.coming'),
                  cell: ({ coming }) =>
                    coming.map((next) => <p key={next.validFrom}>{describeChange(next, language)}</p>),
                },
                {
                  heading: t('rules.article'),
                  cell: ({ name }) => (
                    <span className="text-xs text-muted">{describeArticle(PARAMETERS[name].article, language)}</span>
                  ),
                },
              ]}
            />
          </div>
        </Card>
      ))}
    </>
  );
}
