import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { StudyForm } from '@/components/studies/study-form';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { firstDayOf, lastDayOf } from '@/lib/engine/time/days';
import { getStudyChoices } from '@/lib/market/studies/read-models';
import { getStudy } from '@/lib/market/studies/read-studies';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { startStudyAction } from '../../../actions';

export const generateMetadata = titled('studies.model.newStudy');

export default async function NewStudyPage({ params, searchParams }: RouteProps<'id'>) {
  const { t } = await getLanguage();
  const [{ id }, { from }] = [await params, await searchParams];
  const choices = await load(getStudyChoices, { id });
  const study = typeof from === 'string' ? await load(getStudy, { id: from }) : null;
  const { name, month } = choices.model;
  const year = month.slice(0, 4);
  return (
    <>
      <PageHeader
        title={t('studies.model.newStudy')}
        trail={[
          { href: '/operator/studies', label: t('studies.nav.studies') },
          { href: `/operator/studies/models/${id}`, label: name },
        ]}
      />
      {choices.borders.length === 0 ? (
        <Card>
          <Empty action={<ButtonLink href="/operator/borders">{t('site.nav.borders')}</ButtonLink>}>
            {t('studies.model.noBorders')}
          </Empty>
        </Card>
      ) : (
        <StudyForm
          choices={choices}
          start={startStudyAction}
          periods={{
            monthly: { firstDay: firstDayOf(month), lastDay: lastDayOf(month) },
            yearly: { firstDay: `${year}-01-01`, lastDay: `${year}-12-31` },
          }}
          earlier={
            study?.modelId === id
              ? {
                  border: study.border.code,
                  basis: study.basis,
                  firstDay: study.firstDay,
                  lastDay: study.lastDay,
                  settings: study.settings,
                }
              : null
          }
        />
      )}
    </>
  );
}
