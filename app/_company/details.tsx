import { userMay } from '@/app/_lib/caller';
import { ChangeDialog } from '@/app/_lib/register-parts';
import { ReauthenticationFields } from '@/app/account/reauthentication-fields';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Facts } from '@/components/ui/facts';
import { FieldRow, TextAreaField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import type { Company } from '@/lib/market/company/get-company';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { changeCompanyDetailsAction, changeOwnDetailsAction, requestBankChangeAction } from './actions';

const ROWS = [
  ['representativeName', 'representativeTitle'],
  ['licenceNumber', 'licenceExpiresOn'],
  ['address'],
  ['contactName'],
  ['contactEmail', 'contactPhone'],
] as const;
const BANK = ['bankName', 'iban', 'bic'] as const;

export async function DetailsCard({ company, own }: { company: Company; own?: true }) {
  const { t, format } = await getLanguage();
  const shown = { ...company, licenceExpiresOn: company.licenceExpiresOn && format.day(company.licenceExpiresOn) };
  const change = (
    <ChangeDialog
      small
      trigger={t('common.edit')}
      title={t('company.change')}
      action={own ? changeOwnDetailsAction : changeCompanyDetailsAction}
      permission={own ? 'party.manage' : 'registers.write'}
      hidden={own ? undefined : { id: company.id }}
    >
      {ROWS.map((names) => (
        <FieldRow key={names[0]}>
          {names.map((name) => (
            <TextField
              key={name}
              name={name}
              type={name === 'licenceExpiresOn' ? 'date' : 'text'}
              label={t(`applications.field.${name}`)}
              defaultValue={company[name] ?? ''}
            />
          ))}
        </FieldRow>
      ))}
    </ChangeDialog>
  );
  return (
    <Card title={t('company.details')} actions={change}>
      <Facts
        items={ROWS.flat().map((name) => ({ label: t(`applications.field.${name}`), value: shown[name] ?? '–' }))}
      />
    </Card>
  );
}

export async function BankCard({ company }: { company: Company }) {
  const { t } = await getLanguage();
  const ask = (await userMay('party.manage')) && (
    <Dialog small trigger={t('company.bank.ask')} title={t('company.bank.askTitle')}>
      <Form action={requestBankChangeAction} submit={t('company.request.send')}>
        {BANK.map((name) => (
          <TextField key={name} name={name} label={t(`applications.field.${name}`)} autoComplete="off" />
        ))}
        <TextAreaField name="reason" rows={2} label={t('company.reason')} />
        <Notice>{t('company.bank.consequence')}</Notice>
        <ReauthenticationFields />
      </Form>
    </Dialog>
  );
  return (
    <Card title={t('company.bank.title')} actions={ask}>
      <Facts items={BANK.map((name) => ({ label: t(`applications.field.${name}`), value: company[name] ?? '–' }))} />
    </Card>
  );
}
