import QueryForm from 'next/form';
import { notFound } from 'next/navigation';
import { DayPeriods } from '@/components/statements/day-periods';
import { dayPath, linesByDay } from '@/components/statements/view';
import { Button } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { getStatement } from '@/lib/market/statements/get-statement';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { mayDispute } from '../_disputes/statement-review';
import { load } from '../_lib/caller';
import type { RouteProps } from '../_lib/page-props';
import { trailTo, viewIn, type StatementArea } from './area';
import { Stepper } from './stepper';

export const dayPage = (area: StatementArea) =>
  async function DayPage(props: RouteProps<'id' | 'day'>) {
    const language = await getLanguage();
    const { id, day } = await props.params;
    const view = viewIn(area, await load(getStatement, { id }));
    const byDay = linesByDay(view.statement);
    const lines = byDay.get(day) ?? notFound();
    const days = [...byDay.keys()];
    const [previous, next] = [days[days.indexOf(day) - 1], days[days.indexOf(day) + 1]];
    return (
      <>
        <PageHeader
          title={`${language.format.weekday(day)}, ${language.format.day(day)}`}
          lead={language.t('statements.dayLead')}
          trail={trailTo(area, view, language)}
          actions={
            <Stepper previous={previous && dayPath(view.path, previous)} next={next && dayPath(view.path, next)} />
          }
        />
        {(await mayDispute(area, id)) ? (
          <QueryForm action={`${view.path}/dispute`} prefetch={false} className="space-y-4">
            <DayPeriods {...view} lines={lines} picks />
            <Button type="submit">{language.t('disputes.form.ofTicked')}</Button>
          </QueryForm>
        ) : (
          <DayPeriods {...view} lines={lines} />
        )}
      </>
    );
  };
