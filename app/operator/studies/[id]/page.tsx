import { load, userMay } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { FormDialog } from '@/components/capacity/parts';
import { StandingBadge, TextTableView } from '@/components/studies/parts';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { JobProgress } from '@/components/ui/progress';
import { Notice } from '@/components/ui/status';
import { cap } from '@/lib/engine/rules/articles';
import { monthOf } from '@/lib/engine/time/days';
import { agreementTable, studyPeriod, studyTitle } from '@/lib/formats/grid/study-facts';
import {
  capacityTable,
  describeNoCapacity,
  directionsOf,
  violationTable,
  type Direction,
} from '@/lib/formats/grid/wording';
import { describeArticle } from '@/lib/formats/terms';
import { getStudy, type Study } from '@/lib/market/studies/read-studies';
import { STUDY_LIMITS } from '@/lib/market/studies/study-fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { cancelStudyAction, proposeStudyAction } from '../actions';
import { DirectionCard, StudyInputs } from './result';

export const generateMetadata = titled('studies.nav.studies');

async function ProposeDialog({ study, directions }: { study: Study; directions: Direction[] }) {
  const { t, format } = await getLanguage();
  const values = { operator: study.border.neighbour.name, period: format.days(study.firstDay, study.lastDay) };
  return (
    <FormDialog
      look="primary"
      trigger={t('studies.study.propose', values)}
      action={proposeStudyAction}
      hidden={{ id: study.id }}
    >
      <Facts
        items={directions.map(({ name, ntcMw }) => ({ label: `NTC, ${name}`, value: `${format.number(ntcMw)} MW` }))}
      />
      <p>{t('studies.study.proposeExplain', values)}</p>
    </FormDialog>
  );
}

/** Where a study stands that gives no capacity, or none yet. */
async function WithoutCapacity({
  study: { id, status, percent, result },
  mayWrite,
}: {
  study: Study;
  mayWrite: boolean;
}) {
  const language = await getLanguage();
  const { t } = language;
  if (status === 'queued' || status === 'running') {
    return (
      <Card>
        <JobProgress label={t(`studies.study.${status}`)} percent={percent} />
        <p className="text-muted">{t('studies.study.mayLeave')}</p>
        {mayWrite && (
          <Form action={cancelStudyAction} hidden={{ id }} look="danger" submit={t('studies.study.cancel')} />
        )}
      </Card>
    );
  }
  if (status === 'cancelled') return <Notice tone="neutral">{t('studies.study.cancelled')}</Notice>;
  if (!result)
    return <Notice tone="bad">{t('studies.study.failed', { minutes: String(STUDY_LIMITS.maxMinutes) })}</Notice>;
  if (result.status === 'secure') return null;
  return (
    <>
      <Notice tone="warn" title={describeNoCapacity(result, language)}>
        {t('studies.study.whatNext')}
      </Notice>
      {result.status === 'insecure' && (
        <Card flush title={t('studies.result.violations')}>
          <TextTableView table={violationTable('violations', result.violations, language)} />
        </Card>
      )}
    </>
  );
}

export default async function StudyPage({ params }: RouteProps<'id'>) {
  const language = await getLanguage();
  const { t } = language;
  const study = await load(getStudy, await params);
  const { id, model, border, result, settings, standing } = study;
  const directions = result?.status === 'secure' ? directionsOf(result, settings.sides) : [];
  const [mayWrite, mayPropose] = [await userMay('studies.write'), await userMay('capacity.write')];
  const modelPath = `/operator/studies/models/${model.id}`;
  return (
    <>
      <PageHeader
        trail={[
          { href: '/operator/studies', label: t('studies.nav.studies') },
          { href: modelPath, label: model.name },
        ]}
        title={studyTitle(study, language)}
        badge={<StandingBadge standing={standing} />}
        lead={studyPeriod(study, language)}
        actions={
          <>
            {result && <DownloadLink href={`/files/studies/${id}/pdf`}>PDF</DownloadLink>}
            {result && <DownloadLink href={`/files/studies/${id}/inputs`}>{t('studies.study.inputs')}</DownloadLink>}
            {mayWrite && study.finishedAt && (
              <ButtonLink href={`${modelPath}/new?from=${id}`}>{t('studies.study.again')}</ButtonLink>
            )}
            {mayPropose && standing === 'ready' && <ProposeDialog study={study} directions={directions} />}
          </>
        }
      />
      <WithoutCapacity study={study} mayWrite={mayWrite} />
      {directions.length > 0 && (
        <Card
          flush
          title={t('studies.result.capacity')}
          lead={t('studies.study.formula', { article: describeArticle(cap('A1'), language) })}
        >
          <TextTableView table={capacityTable(directions, language)} />
        </Card>
      )}
      {study.entries.length > 0 && (
        <Card
          flush
          title={t('studies.study.agreement')}
          actions={
            <>
              <ButtonLink small href={`/operator/capacity?border=${border.code}`}>
                {t('site.nav.capacity')}
              </ButtonLink>
              <ButtonLink small href={`/capacity?border=${border.code}&month=${monthOf(study.firstDay)}`}>
                {t('studies.study.atc')}
              </ButtonLink>
            </>
          }
        >
          <TextTableView table={agreementTable(study, language)} />
        </Card>
      )}
      {directions.map((direction) => (
        <DirectionCard key={direction.flow} direction={direction} sides={settings.sides} />
      ))}
      <StudyInputs study={study} />
    </>
  );
}
