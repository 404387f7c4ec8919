import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Forms, Papers, Standing, WithdrawDialog } from '@/app/_registrations/own-application';
import { SignDialog } from '@/app/_registrations/sign-dialog';
import { CompanyFields } from '@/components/registrations/company-fields';
import { ApplicationBadge, Timeline } from '@/components/registrations/timeline';
import { Card, Split, Stack } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { isEditable, isOpen } from '@/lib/market/applications/application';
import { HOME_COUNTRY } from '@/lib/market/applications/company-fields';
import { getPartyApplication } from '@/lib/market/applications/read-own';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { detachAction, saveAction, signAction, withdrawAction } from '../actions';

export const generateMetadata = titled('site.nav.registrations');

const FILES = '/files/application';

export default async function PartyApplicationPage() {
  const [{ t }, application] = await Promise.all([getLanguage(), load(getPartyApplication, {})]);
  const { number, status, values, openFields, hash, events, forms } = application;
  const [annexes, editable] = [application.annexes.join(', '), isEditable(application)];
  return (
    <>
      <PageHeader
        title={t('applications.register.underWay', { number, annexes })}
        trail={[{ href: '/portal/registrations', label: t('site.nav.registrations') }]}
        badge={<ApplicationBadge status={status} />}
        actions={isOpen(application) && <WithdrawDialog action={withdrawAction} />}
      />
      <Standing application={application} />
      <Split>
        <Stack>
          {editable && (
            <Card title={t('applications.own.details')} lead={t('applications.own.detailsLead')}>
              <Form
                action={saveAction}
                submit={t('applications.own.saveDetails')}
                look={hash ? 'secondary' : 'primary'}
              >
                <CompanyFields
                  names={openFields ?? []}
                  values={values}
                  optional={values.country === HOME_COUNTRY ? ['eic'] : ['eic', 'nipt']}
                />
              </Form>
            </Card>
          )}
          <Forms application={application} files={FILES} />
          {hash && (
            <SignDialog title={t('applications.own.sign')} action={signAction} hidden={{ hash }}>
              <p>{t('applications.own.signLead', { annexes, company: values.name ?? '' })}</p>
            </SignDialog>
          )}
        </Stack>
        <Stack>
          <Timeline events={events} effectiveOn={forms[0]?.effectiveOn} />
          <Papers application={application} files={FILES} detach={editable ? detachAction : undefined} />
        </Stack>
      </Split>
    </>
  );
}
