import { ENROLMENT_PATH, load } from '@/app/_lib/caller';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Facts } from '@/components/ui/facts';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { describeSecondFactor } from '@/lib/market/access/second-factor';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Translate } from '@/lib/platform/i18n/translator';
import { removeSecondFactorAction, renewRecoveryCodesAction } from './actions';
import { ReauthenticationFields } from './reauthentication-fields';
import { RecoveryCodesForm } from './recovery-codes-form';

const FEW_CODES = 3;

export const recoveryWords = (t: Translate) => ({
  title: t('people.secondFactor.codes'),
  lead: t('people.secondFactor.codesLead'),
  download: t('common.download'),
  kept: t('people.secondFactor.kept'),
});

export async function SecondFactor() {
  const [{ t, format }, factor] = await Promise.all([getLanguage(), load(describeSecondFactor, {})]);
  const heading = { title: t('people.secondFactor.title'), lead: t('people.secondFactor.lead') };
  if (!factor.since) {
    return (
      <Card {...heading}>
        <p>{t('people.secondFactor.advice')}</p>
        <ButtonLink href={ENROLMENT_PATH}>{t('people.secondFactor.setUp')}</ButtonLink>
      </Card>
    );
  }
  return (
    <Card {...heading}>
      <Facts
        items={[
          { label: t('people.secondFactor.since'), value: format.instant(factor.since) },
          { label: t('people.secondFactor.codesLeft'), value: format.number(factor.codesLeft) },
        ]}
      />
      {factor.codesLeft <= FEW_CODES && <Notice tone="warn">{t('people.secondFactor.fewLeft')}</Notice>}
      <div className="flex flex-wrap gap-2">
        <Dialog trigger={t('people.secondFactor.renew')} title={t('people.secondFactor.renew')}>
          <RecoveryCodesForm
            action={renewRecoveryCodesAction}
            submit={t('people.secondFactor.renewSubmit')}
            words={recoveryWords(t)}
          >
            <p>{t('people.secondFactor.renewWarning')}</p>
            <ReauthenticationFields />
          </RecoveryCodesForm>
        </Dialog>
        <ButtonLink href={ENROLMENT_PATH}>{t('people.secondFactor.move')}</ButtonLink>
        {!factor.required && (
          <Dialog look="danger" trigger={t('people.secondFactor.remove')} title={t('people.secondFactor.removeTitle')}>
            <Form action={removeSecondFactorAction} look="danger" submit={t('people.secondFactor.remove')}>
              <p>{t('people.secondFactor.advice')}</p>
              <ReauthenticationFields />
            </Form>
          </Dialog>
        )}
      </div>
    </Card>
  );
}
