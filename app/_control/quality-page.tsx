import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { MonthStepper } from '@/components/capacity/parts';
import { Card, Split, Stack } from '@/components/ui/card';
import { hrefOf } from '@/components/ui/address';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { gapsTable, periodsTable, scopeName } from '@/lib/formats/control/wording';
import { getControlQuality } from '@/lib/market/control/read-quality';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { DataCard, ReportsCard } from './data-cards';
import { NoBlock, WordedTable, type ControlArea } from './parts';
import { ChartCard, ViolationsCard, YearCard } from './quality-cards';

export const qualityPage = (area: ControlArea) =>
  async function ControlQualityPage(props: RouteProps) {
    const [language, { path, query }] = await Promise.all([getLanguage(), addressOf(`${area}/control`, props)]);
    const { t } = language;
    const quality = await load(getControlQuality, { area: query.area, month: query.month, day: query.day });
    if (!quality) return <NoBlock area={area} title={t('control.nav.quality')} />;
    const { month, day, quarter, scope, scopes } = quality;
    const address = { path, query: { area: scope.area ?? undefined, month, day, page: query.page } };
    const monitor = await userMay('exchanges.write');
    const delivers = monitor || (scope.area !== null && (await userMay('control.write')));
    const shared = { quality, address, monitor };
    return (
      <>
        <PageHeader
          title={t('control.nav.quality')}
          lead={t('control.lead')}
          actions={<MonthStepper address={address} month={month} />}
        />
        <Tabs
          label={t('control.scopes')}
          items={scopes.map((each) => ({
            href: hrefOf(address, { area: each.area ?? undefined }),
            label: scopeName(each, language),
            current: each.area === scope.area,
          }))}
        />
        <YearCard {...shared} />
        <ChartCard {...shared} />
        <Split>
          <Stack>
            <Card flush title={t('control.counts.title')}>
              <WordedTable table={periodsTable(scope, quarter, language)} />
            </Card>
            <ViolationsCard {...shared} />
            <Card
              flush
              title={t('control.gaps.title')}
              lead={`${t('control.gaps.count', { count: scope.gapCount, shown: scope.gaps.length })} ${t('control.gaps.lead')}`}
            >
              {scope.gapCount > 0 && <WordedTable table={gapsTable(scope.gaps, language)} />}
            </Card>
          </Stack>
          <Stack>
            <ReportsCard {...shared} />
            <DataCard quality={quality} delivers={delivers} />
          </Stack>
        </Split>
      </>
    );
  };
