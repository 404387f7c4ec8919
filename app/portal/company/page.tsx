import { requestExitAction } from '@/app/_company/actions';
import { BankCard, DetailsCard } from '@/app/_company/details';
import { IdentityCard } from '@/app/_company/identity';
import { RequestsCard } from '@/app/_company/requests';
import { PastSuspensions, StandingNotices } from '@/app/_company/standing';
import { load, userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { ReauthenticationFields } from '@/app/account/reauthentication-fields';
import { Split, Stack } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { TextAreaField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { getCompany } from '@/lib/market/company/get-company';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.companyDetails');

export default async function CompanyPage() {
  const [{ t }, company] = await Promise.all([getLanguage(), load(getCompany, {})]);
  const exit = (await userMay('party.manage')) && !company.validTo && (
    <Dialog trigger={t('company.exit.ask')} title={t('company.exit.ask')}>
      <Form action={requestExitAction} submit={t('company.request.send')}>
        <TextField name="lastDay" type="date" min={company.today} label={t('company.exit.lastDay')} />
        <TextAreaField name="reason" rows={2} label={t('company.reason')} />
        <Notice tone="warn">{t('company.exit.consequence')}</Notice>
        <ReauthenticationFields />
      </Form>
    </Dialog>
  );
  return (
    <>
      <PageHeader title={company.name} actions={exit} />
      <StandingNotices company={company} />
      <Split>
        <Stack>
          <RequestsCard requests={company.requests} />
          <DetailsCard company={company} own />
          <BankCard company={company} />
          <PastSuspensions company={company} />
        </Stack>
        <IdentityCard company={company} own />
      </Split>
    </>
  );
}
