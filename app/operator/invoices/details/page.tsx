import { setSellerDetailsAction } from '@/app/_invoices/actions';
import { load, userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { getSellerDetails } from '@/lib/market/billing/seller';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('billing.seller.title');

export default async function SellerPage() {
  const [{ t, format }, { details, parties }] = await Promise.all([getLanguage(), load(getSellerDetails, {})]);
  const writes = await userMay('money.write');
  const kept = (name: Exclude<keyof NonNullable<typeof details>, 'id' | 'createdAt'>) => ({
    name,
    defaultValue: details?.[name] ?? '',
    disabled: !writes,
  });
  const fields = (
    <>
      <FieldRow>
        <TextField {...kept('name')} label={t('billing.seller.name')} />
        <TextField {...kept('nipt')} label="NIPT" />
      </FieldRow>
      <TextField {...kept('address')} label={t('billing.seller.address')} />
      <FieldRow>
        <TextField {...kept('bankName')} label={t('billing.seller.bankName')} />
        <TextField {...kept('bic')} label="BIC" optional />
      </FieldRow>
      <FieldRow>
        <TextField {...kept('iban')} label={t('billing.seller.iban')} />
        <TextField {...kept('ibanEur')} label={t('billing.seller.ibanEur')} optional />
      </FieldRow>
      <SelectField
        {...kept('lossesPartyId')}
        optional
        label={t('billing.seller.losses')}
        hint={t('billing.seller.lossesHint')}
        blank={t('common.none')}
        options={parties.map(({ id, code, name }) => ({ value: id, label: `${code} · ${name}` }))}
      />
    </>
  );
  return (
    <>
      <PageHeader
        title={t('billing.seller.title')}
        lead={t('billing.seller.lead')}
        trail={[{ href: '/operator/invoices', label: t('billing.nav.invoices') }]}
      />
      <div className="max-w-3xl">
        <Card>
          {writes ? (
            <Form action={setSellerDetailsAction} submit={t('common.save')}>
              {fields}
            </Form>
          ) : (
            fields
          )}
          {details && (
            <p className="text-xs text-muted">
              {t('common.byAt', { name: details.createdByName ?? '', time: format.instant(details.createdAt) })}
            </p>
          )}
        </Card>
      </div>
    </>
  );
}
