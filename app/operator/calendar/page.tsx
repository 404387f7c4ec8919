import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { DEADLINES } from '@/lib/engine/time/working-days';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { ibr } from '@/lib/engine/rules/articles';
import { describeYear, YEARS, type CalendarYear } from '@/lib/market/rules/describe-year';
import { isEid } from '@/lib/market/rules/name-holidays';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import { DaysOff } from './days-off';
import { AddDayOff } from './dialogs';

export const generateMetadata = titled('site.nav.calendar');

async function Deadlines({ deadlines }: Pick<CalendarYear, 'deadlines'>) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Card flush title={t('rules.calendar.deadlines')} lead={describeArticle(ibr('13'), language)}>
      <Table
        caption={t('rules.calendar.deadlines')}
        rows={deadlines}
        columns={[
          {
            heading: t('common.month'),
            cell: ({ month }) => (
              <span className="font-medium whitespace-nowrap capitalize">{format.month(month)}</span>
            ),
          },
          ...DEADLINES.map((step) => ({
            heading: t(`common.deadline.${step}`),
            numeric: true,
            cell: (row: (typeof deadlines)[number]) => format.day(row[step]),
          })),
        ]}
      />
    </Card>
  );
}

async function Decisions({ decisions }: Pick<CalendarYear, 'decisions'>) {
  const { t, format } = await getLanguage();
  return (
    <Card flush title={t('rules.calendar.decisions')}>
      <Table
        caption={t('rules.calendar.decisions')}
        rows={decisions}
        columns={[
          { heading: t('common.day'), cell: ({ day }) => format.day(day) },
          {
            heading: t('rules.calendar.decision'),
            cell: ({ holiday }) => t(holiday ? 'rules.calendar.off' : 'rules.calendar.struck'),
          },
          { heading: t('rules.basis'), cell: ({ name }) => (isEid(name) ? t(`rules.holiday.${name}`) : name) },
          {
            heading: t('rules.entered'),
            cell: ({ createdByName, createdAt }) =>
              t('common.byAt', { name: createdByName ?? t('common.system'), time: format.instant(createdAt) }),
          },
        ]}
      />
    </Card>
  );
}

export default async function CalendarPage(props: RouteProps) {
  const address = await addressOf('/operator/calendar', props);
  const calendar = await load(describeYear, address.query);
  const [{ t }, editable] = await Promise.all([getLanguage(), userMay('rules.write')]);
  const years = [-2, -1, 0, 1, 2]
    .map((step) => calendar.year + step)
    .filter((year) => year >= YEARS.first && year <= YEARS.last)
    .map((year) => ({ href: hrefOf(address, { year: `${year}` }), label: `${year}`, current: year === calendar.year }));
  return (
    <>
      <PageHeader title={t('site.nav.calendar')} lead={t('rules.calendar.lead')} actions={editable && <AddDayOff />} />
      <Tabs label={t('rules.calendar.year')} items={years} />
      <DaysOff calendar={calendar} editable={editable} />
      <Deadlines deadlines={calendar.deadlines} />
      {calendar.decisions.length > 0 && <Decisions decisions={calendar.decisions} />}
    </>
  );
}
