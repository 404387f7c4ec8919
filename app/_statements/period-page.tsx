import { PartyInputs, SystemInputs } from '@/components/statements/period-inputs';
import { PeriodSteps } from '@/components/statements/period-steps';
import { dayPath, periodPath } from '@/components/statements/view';
import { ButtonLink } from '@/components/ui/button';
import { Split } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { dayAt } from '@/lib/engine/time/market-time';
import { marksOf } from '@/lib/formats/statement/statement-facts';
import { explainPeriod } from '@/lib/market/statements/explain-period';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { directionOf, unsigned } from '@/lib/formats/terms';
import { mayDispute } from '../_disputes/statement-review';
import { load } from '../_lib/caller';
import type { RouteProps } from '../_lib/page-props';
import { trailTo, viewIn, type StatementArea } from './area';
import { Stepper } from './stepper';

export const periodPage = (area: StatementArea) =>
  async function PeriodPage(props: RouteProps<'id' | 'index'>) {
    const language = await getLanguage();
    const { t, format } = language;
    const explained = await load(explainPeriod, await props.params);
    const { statement, line, previous, next } = explained;
    const view = viewIn(area, statement);
    const { start, minutes } = line.period;
    const day = dayAt(start);
    const direction = directionOf(line.amountEur);
    const who = view.own ? t(`common.you.${direction}`) : t(`statements.headline.other.${direction}`);
    const disputable = await mayDispute(area, statement.id);
    const inputs = { explained, opensUploads: area === '/operator' };
    return (
      <>
        <PageHeader
          title={`${format.day(day)}, ${format.period(start, minutes)}`}
          lead={direction === 'even' ? who : `${who} ${format.money(unsigned(line.amountEur))}.`}
          badge={marksOf(statement, line).map((mark) => (
            <Badge key={mark} tone="warn">
              {t(`statements.mark.${mark}`)}
            </Badge>
          ))}
          trail={[...trailTo(area, view, language), { href: dayPath(view.path, day), label: format.day(day) }]}
          actions={
            <>
              {disputable && (
                <ButtonLink href={`${view.path}/dispute?p=${line.index}`}>{t('disputes.form.ofPeriod')}</ButtonLink>
              )}
              <Stepper
                previous={previous !== null && periodPath(view.path, previous)}
                next={next !== null && periodPath(view.path, next)}
              />
            </>
          }
        />
        <Split>
          <PeriodSteps explained={explained} />
          <SystemInputs {...inputs} />
        </Split>
        <PartyInputs {...inputs} />
      </>
    );
  };
