import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { JobProgress } from '@/components/ui/progress';
import { Notice } from '@/components/ui/status';
import { monthOf } from '@/lib/engine/time/days';
import { describeNote } from '@/lib/formats/problems';
import { faultCountOf } from '@/lib/market/uploads/preview';
import type { UploadView } from '@/lib/market/uploads/read-uploads';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { recheckAction, saveAction } from './actions';
import type { UploadArea } from './area';

/** Where the upload stands, and the one thing to do next. */
export async function Verdict({ area, upload, editable }: { area: UploadArea; upload: UploadView; editable: boolean }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { id, stage, job, preview, version } = upload;
  const recheck = editable && (
    <Form action={recheckAction} submit={t('uploads.recheck')} look="secondary" hidden={{ id }} />
  );

  if (stage === 'reading' || stage === 'saving') {
    return (
      <Card>
        <JobProgress label={t(`uploads.stage.${stage}`)} percent={job?.percent ?? 0} />
      </Card>
    );
  }
  if (stage === 'failed') {
    return (
      <Notice tone="bad" title={t('common.refusal.title')} action={recheck}>
        {job?.reasons.map((reason) => describeReason(reason, language)).join(' ')}
      </Notice>
    );
  }
  if (!preview || stage === 'discarded') return null;

  const count = faultCountOf(preview);
  const months = preview.series ? [preview.series.first, preview.series.last].map(monthOf) : [];
  const month = months[0] === months[1] ? months[0] : undefined;
  return (
    <>
      {stage === 'faulty' && (
        <Notice tone="bad" title={t('uploads.faultyTitle', { count, shown: format.number(count) })} action={recheck}>
          {t('uploads.faultyHelp')}
        </Notice>
      )}
      {stage === 'ready' && (
        <Notice
          title={t('uploads.readyTitle')}
          action={editable && <Form action={saveAction} submit={t('uploads.save')} hidden={{ id }} />}
        >
          {t('uploads.readyHelp')}
        </Notice>
      )}
      {stage === 'saved' && (
        <Notice
          tone="good"
          title={t('uploads.savedTitle', { version: String(version) })}
          action={
            month && (
              <ButtonLink
                href={area === 'operator' ? `/operator/months/${month}` : `/portal/points?view=read&month=${month}`}
              >
                {t('uploads.toMonth', { month: format.month(month) })}
              </ButtonLink>
            )
          }
        />
      )}
      {preview.overtaken && <Notice tone="warn">{t('uploads.overtaken')}</Notice>}
      {preview.remembered && <Notice tone="warn">{t('uploads.remembered')}</Notice>}
      {preview.publishedMonths.length > 0 && (
        <Notice tone="warn">
          {t('uploads.published', { months: preview.publishedMonths.map(format.month).join(', ') })}
        </Notice>
      )}
      {preview.notes.length > 0 && (
        <Notice tone="neutral">
          {preview.notes.map((note, index) => (
            <p key={index}>{describeNote(note, t)}</p>
          ))}
        </Notice>
      )}
    </>
  );
}
