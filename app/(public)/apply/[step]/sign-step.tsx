import { Forms } from '@/app/_registrations/own-application';
import { CapacityFields } from '@/app/_registrations/sign-dialog';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { namingFields } from '@/lib/market/applications/naming-fields';
import type { OwnApplication } from '@/lib/market/applications/read-own';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { requestCodeAction, signAction } from '../actions';
import { DemoMailLink } from '../demo-mail-link';
import { FORM_STEPS, reasonsOfStep } from '../steps';

async function Incomplete({ application }: { application: OwnApplication }) {
  const language = await getLanguage();
  const { t } = language;
  const steps = FORM_STEPS.map((step) => ({ step, reasons: namingFields(reasonsOfStep(application, step)) }));
  return (
    <Card title={t('applications.apply.incomplete')}>
      {steps
        .filter(({ reasons }) => reasons.length > 0)
        .map(({ step, reasons }) => (
          <div key={step}>
            <Link href={`/apply/${step}`}>{t(`applications.apply.steps.${step}`)}</Link>
            <ul className="mt-1 list-disc pl-5">
              {reasons.map((reason, index) => (
                <li key={index}>{describeReason(reason, language)}</li>
              ))}
            </ul>
          </div>
        ))}
    </Card>
  );
}

export async function SignStep({ application }: { application: OwnApplication }) {
  const { t } = await getLanguage();
  const { hash, codeSent, values, forms } = application;
  if (!hash) return <Incomplete application={application} />;
  const [email, name, company] = [application.email ?? '', values.applicantName ?? '', values.name ?? ''];
  const annexes = forms.map(({ content }) => content.annex).join(', ');
  return (
    <>
      <Forms application={application} files="/files/apply" />
      <Card title={t('applications.own.sign')} lead={t('applications.own.signLead', { annexes, company })}>
        {codeSent ? (
          <Form action={signAction} hidden={{ hash }} submit={t('applications.own.sign')}>
            <p className="font-medium">{t('applications.apply.code.signsAs', { name, company })}</p>
            <CapacityFields position={name === values.representativeName ? values.representativeTitle : null} />
            <div className="max-w-xs">
              <TextField
                name="code"
                label={t('applications.apply.code.label')}
                hint={t('applications.apply.code.hint', { email })}
                inputMode="numeric"
                autoComplete="one-time-code"
              />
            </div>
            <p className="text-xs text-muted">{t('applications.sign.record')}</p>
          </Form>
        ) : (
          <p>{t('applications.apply.code.lead', { email })}</p>
        )}
        <Form
          action={requestCodeAction}
          hidden={{ hash }}
          submit={t(codeSent ? 'applications.apply.code.again' : 'applications.apply.code.send')}
          look={codeSent ? 'secondary' : 'primary'}
          small={codeSent}
        />
        {codeSent && <DemoMailLink to={email} />}
      </Card>
    </>
  );
}
