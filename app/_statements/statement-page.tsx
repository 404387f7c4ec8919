import { Deadlines } from '@/components/settlement/deadlines';
import { describeRate } from '@/components/statements/amounts';
import { DailyChart } from '@/components/statements/daily-chart';
import { HeatMap } from '@/components/statements/heat-map';
import { Services, Shares } from '@/components/statements/members';
import { Caveats, StatementFigures, StatusBadge } from '@/components/statements/summary';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { statusOf } from '@/lib/formats/statement/statement-facts';
import { getStatementReview } from '@/lib/market/disputes/read-disputes';
import { getStatement } from '@/lib/market/statements/get-statement';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { StatementReview } from '../_disputes/statement-review';
import { ExchangeShare } from '@/app/_exchanges/share-card';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import { trailTo, viewIn, type StatementArea } from './area';

export const statementPage = (area: StatementArea) =>
  async function StatementPage(props: RouteProps<'id'>) {
    const language = await getLanguage();
    const { t, format } = language;
    const statement = await load(getStatement, await props.params);
    const view = viewIn(area, statement);
    const { id, kind, month, party, groups, lines, revision, publishedAt } = statement;
    const review = await load(getStatementReview, { id });
    const files = `/files/statements/${id}`;
    const rules = [...new Set(lines.map(({ prices }) => t(`common.ruleSet.${prices.rules}`)))].join(', ');

    return (
      <>
        <PageHeader
          title={t(`statements.title.${kind}`, { month: format.month(month) })}
          lead={[party.name, ...groups].join(' · ')}
          badge={<StatusBadge status={statusOf(statement)} />}
          trail={trailTo(area, view, language).slice(0, 1)}
          actions={
            <>
              <DownloadLink look="primary" href={`${files}/pdf`}>
                PDF
              </DownloadLink>
              <DownloadLink href={`${files}/xlsx`}>XLSX</DownloadLink>
              <DownloadLink href={`${files}/csv`}>CSV</DownloadLink>
              {kind === 'account' && <DownloadLink href={`${files}/inputs`}>{t('statements.inputsZip')}</DownloadLink>}
            </>
          }
        />
        <StatementFigures {...view} />
        <Caveats statement={statement} />
        <StatementReview area={area} statement={statement} review={review} />
        {lines.length > 0 && (
          <>
            <Card title={t('statements.byDay')}>
              <DailyChart statement={statement} />
            </Card>
            <Card title={t('statements.heat.title')} lead={t('statements.heat.lead')}>
              <HeatMap {...view} />
            </Card>
          </>
        )}
        <Shares {...view} />
        <ExchangeShare id={id} name={party.name} />
        <Services {...view} address={await addressOf(view.path, props)} />
        <Split>
          <Card title={t('statements.about')}>
            <Facts
              items={[
                { label: t('parameters.rules'), value: rules || '–' },
                { label: t('statements.rate'), ...describeRate(statement.rate, language) },
                publishedAt && revision
                  ? {
                      label: t('settlement.run.published'),
                      value: format.instant(publishedAt),
                      note: t('settlement.run.revision', { revision }),
                    }
                  : { label: t('settlement.run.calculated'), value: format.instant(statement.calculatedAt) },
                { label: t('settlement.run.dataVersion'), value: statement.dataVersion },
              ]}
            />
            {kind === 'account' && (
              <p className="text-muted">
                {t('statements.recompute')}{' '}
                <code className="rounded bg-canvas px-1 whitespace-nowrap text-ink">ost-portal calc imbalance .</code>
              </p>
            )}
          </Card>
          <Deadlines calendar={statement.calendar} />
        </Split>
      </>
    );
  };
