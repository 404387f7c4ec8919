import { CorrectionForm } from '@/components/disputes/correction-form';
import { describePeriod } from '@/components/disputes/wording';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { TextAreaField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { utcText } from '@/lib/engine/time/market-time';
import { getCorrectionSteps } from '@/lib/market/disputes/correction-steps';
import { DISPUTE_LIMITS } from '@/lib/market/disputes/limits';
import type { DisputeDetail } from '@/lib/market/disputes/read-disputes';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { runAction } from '../operator/months/actions';
import { closeUnchangedAction, correctAction } from './actions';

/** Leads staff from an upheld dispute to the corrected data, a new run and its publication. */
export async function Correction({ dispute: { id, month } }: { dispute: DisputeDetail }) {
  const language = await getLanguage();
  const { t } = language;
  const { readings, uploads, runId } = await load(getCorrectionSteps, { id });
  const saved = readings.some(({ stored, stated }) => stored !== stated);
  const word = (name: 'stored' | 'claimed' | 'accepted' | 'save') => t(`disputes.correct.${name}`);
  return (
    <Card title={t('disputes.correct.title')} lead={t('disputes.correct.lead')}>
      <h3 className="font-semibold">{t('disputes.correct.data')}</h3>
      {readings.length > 0 && (
        <>
          <p className="text-muted">{t(saved ? 'disputes.correct.differs' : 'disputes.correct.help')}</p>
          <CorrectionForm
            id={id}
            save={correctAction}
            max={DISPUTE_LIMITS.value}
            words={{
              caption: t('files.kinds.meter.name'),
              stored: word('stored'),
              claimed: word('claimed'),
              accepted: word('accepted'),
              save: word('save'),
            }}
            readings={readings.map((each) => ({
              ...each,
              start: utcText(each.start),
              label: `${describePeriod(each, language)} · ${each.subject} · ${t(`common.energy.${each.item}`)}`,
            }))}
          />
        </>
      )}
      <div className="flex flex-wrap gap-2">
        {uploads.map((kind) => (
          <ButtonLink key={kind} small href={`/operator/uploads/new?kind=${kind}`}>
            {t('disputes.correct.upload', { kind: t(`files.kinds.${kind}.name`) })}
          </ButtonLink>
        ))}
      </div>
      <h3 className="font-semibold">{t('disputes.correct.run')}</h3>
      {runId ? (
        <Notice
          tone="good"
          action={
            <ButtonLink look="primary" href={`/operator/months/${month}/runs/${runId}`}>
              {t('disputes.correct.review')}
            </ButtonLink>
          }
        >
          {t('disputes.correct.calculated')}
        </Notice>
      ) : (
        <Form
          action={runAction}
          submit={t('disputes.correct.runAgain')}
          look={saved ? 'primary' : 'secondary'}
          hidden={{ month }}
        />
      )}
      <div>
        <Dialog trigger={t('disputes.correct.close')} title={t('disputes.correct.close')}>
          <p>{t('disputes.correct.closeHelp')}</p>
          <Form action={closeUnchangedAction} submit={t('disputes.correct.closeNow')} hidden={{ id }}>
            <TextAreaField name="reason" label={t('disputes.decide.reasons')} />
          </Form>
        </Dialog>
      </div>
    </Card>
  );
}
