import { notFound, redirect } from 'next/navigation';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { Forms, Papers, Standing, WithdrawDialog } from '@/app/_registrations/own-application';
import { CompanyFields } from '@/components/registrations/company-fields';
import { ApplicationBadge, Timeline } from '@/components/registrations/timeline';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { isEditable, isOpen } from '@/lib/market/applications/application';
import { STEPS } from '@/lib/market/applications/draft';
import type { OwnApplication } from '@/lib/market/applications/read-own';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import {
  applyAgainAction,
  autosaveAction,
  claimAccountAction,
  detachAction,
  leaveAction,
  saveStepAction,
  withdrawAction,
} from '../actions';
import { ALL_STEPS, loadApplication, pathAfter, resumePath, type Step } from '../steps';
import { Autosave } from './autosave';
import { SignStep } from './sign-step';
import { StepList } from './step-list';

export const generateMetadata = titled('applications.apply.title');

async function StepBody({ application, step }: { application: OwnApplication; step: Step }) {
  const { t } = await getLanguage();
  if (step === 'sign') return <SignStep application={application} />;
  if (step === 'documents') {
    return (
      <>
        <Papers application={application} files="/files/apply" detach={detachAction} />
        <ButtonLink look="primary" href={pathAfter(step)}>
          {t('applications.apply.onward')}
        </ButtonLink>
      </>
    );
  }
  return (
    <Card title={t(`applications.apply.steps.${step}`)}>
      <Form key={step} action={saveStepAction} hidden={{ step }} submit={t('applications.apply.next')}>
        <Autosave save={autosaveAction} note={t('applications.apply.autosave')}>
          <CompanyFields names={STEPS[step]} values={application.values} />
        </Autosave>
      </Form>
    </Card>
  );
}

async function WayOn({ application }: { application: OwnApplication }) {
  const { t } = await getLanguage();
  if (isOpen(application)) return null;
  if (application.account === 'waiting') {
    return (
      <Card>
        <Form action={claimAccountAction} submit={t('applications.apply.account.choose')}>
          <p>{t('applications.apply.account.waiting')}</p>
        </Form>
      </Card>
    );
  }
  if (application.account === null) return <Form action={applyAgainAction} submit={t('applications.apply.again')} />;
  return (
    <ButtonLink look="primary" href="/sign-in">
      {t('site.signIn.title')}
    </ButtonLink>
  );
}

export default async function ApplicationStepPage({ params }: RouteProps<'step'>) {
  const [{ t }, asked, application] = await Promise.all([getLanguage(), params, loadApplication()]);
  const step = ALL_STEPS.find((each) => each === asked.step);
  if (!step && asked.step !== 'status') notFound();
  if (!application) redirect('/apply');
  if (isEditable(application) !== !!step) redirect(resumePath(application));
  const { number, status, values, email, events, forms } = application;
  return (
    <>
      <PageHeader
        title={t('applications.own.title', { number })}
        lead={[values.name, email].filter(Boolean).join(' · ')}
        badge={<ApplicationBadge status={status} />}
        actions={
          <>
            {isOpen(application) && <WithdrawDialog action={withdrawAction} />}
            <Form action={leaveAction} submit={t('applications.apply.leave')} look="secondary" />
          </>
        }
      />
      <Standing application={application} />
      {step && <StepList application={application} current={step} />}
      <Split>
        <Stack>
          {step ? (
            <StepBody application={application} step={step} />
          ) : (
            <>
              <WayOn application={application} />
              <Forms application={application} files="/files/apply" />
            </>
          )}
        </Stack>
        <Stack>
          <Timeline events={events} effectiveOn={forms[0]?.effectiveOn} />
          {!step && <Papers application={application} files="/files/apply" />}
        </Stack>
      </Split>
    </>
  );
}
