import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { ReportCard } from '@/components/report/report-card';
import { ReportBars, ReportHeader } from '@/components/report/report-header';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { JobProgress } from '@/components/ui/progress';
import { Notice } from '@/components/ui/status';
import { directionOf } from '@/lib/engine/imbalance/totals';
import { difference } from '@/lib/engine/insight/ratios';
import { getWhatIf } from '@/lib/market/insight/read-what-ifs';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { inWords } from '../tables/parts';
import { describeChanges, reservationsOf, whatIfTables, type WhatIfArea } from '../tables/what-if';

export const whatIfResultPage = (area: WhatIfArea) =>
  async function WhatIfResultPage(props: RouteProps<'id'>) {
    const language = await getLanguage();
    const { t, format } = language;
    const { id } = await props.params;
    const view = await load(getWhatIf, { id });
    const { path, query } = await addressOf(`${area}/what-if/${id}`, props);
    const address = { report: 'what-if', path, query: { ...query, id } };
    const header = {
      title: [...new Set([view.from, view.to])].map(format.month).join(' – '),
      lead: describeChanges(view.changes, language)
        .map(({ label, value }) => `${label} → ${value}`)
        .join('; '),
      trail: [{ href: `${area}/what-if`, label: t('insight.nav.whatIf') }],
    };
    if (view.stage === 'running') {
      return (
        <>
          <PageHeader {...header} />
          <Card>
            <JobProgress label={t('insight.whatIf.running')} percent={view.percent} />
          </Card>
        </>
      );
    }
    const tables = whatIfTables(view, language, area);
    const count = (direction: string) =>
      format.number(view.accounts.filter(({ gainEur }) => directionOf(gainEur) === direction).length);
    return (
      <>
        <ReportHeader {...header} address={address} />
        <Notice action={<ButtonLink href={`${area}/what-if?like=${id}`}>{t('insight.whatIf.again')}</ButtonLink>}>
          {t('insight.whatIf.onlyTrial')}
        </Notice>
        {reservationsOf(view, language).map(({ tone, title, text }) => (
          <Notice key={title ?? text} tone={tone} title={title}>
            {text}
          </Notice>
        ))}
        {view.accounts.length > 0 && (
          <>
            <Figures
              items={[
                { label: t('insight.whatIf.gainers'), value: count('receives') },
                { label: t('insight.whatIf.losers'), value: count('pays') },
                {
                  label: t('insight.whatIf.operator'),
                  value: inWords(difference(0, view.totals.gainEur), 'gain', language),
                },
              ]}
            />
            <ReportCard table={tables.accounts} address={address}>
              <ReportBars
                title={tables.accounts.title}
                unit="EUR"
                series={[
                  { name: t('insight.signs.gain.plus'), colour: 'accent' },
                  { name: t('insight.signs.gain.minus'), colour: 'short' },
                ]}
                points={view.accounts.map(({ account, gainEur }) => ({
                  label: account.name,
                  tick: account.code,
                  values: directionOf(gainEur) === 'pays' ? [null, gainEur] : [gainEur, null],
                }))}
              />
            </ReportCard>
            {view.members.length > 0 && <ReportCard table={tables.members} address={address} />}
            <ReportCard table={tables.months} address={address} />
            <ReportCard table={tables.lines} address={address} />
          </>
        )}
      </>
    );
  };
