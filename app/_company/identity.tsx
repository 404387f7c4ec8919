import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import type { Company } from '@/lib/market/company/get-company';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function IdentityCard({ company, own }: { company: Company; own?: true }) {
  const { t, format } = await getLanguage();
  return (
    <Card title={t('company.identity')} lead={own && t('company.identityLead')}>
      <Facts
        items={[
          { label: t('registers.code'), value: company.code },
          { label: t('registers.parties.kind'), value: t(`registers.parties.kinds.${company.kind}`) },
          ...([company.registrationNumber ? 'registrationNumber' : 'nipt', 'eic'] as const).map((name) => ({
            label: t(`applications.field.${name}`),
            value: company[name] ?? '–',
          })),
          ...(['provider', 'foreign'] as const).map((name) => ({
            label: t(`registers.parties.${name}`),
            value: t(company[name] ? 'common.yes' : 'common.no'),
            note:
              name === 'provider' &&
              company.provider &&
              company.providerFrom &&
              `${t('common.validFrom')} ${format.day(company.providerFrom)}`,
          })),
          { label: t('registers.parties.registeredFrom'), value: format.day(company.validFrom) },
          { label: t('common.validTo'), value: company.validTo ? format.day(company.validTo) : t('common.openEnded') },
        ]}
      />
    </Card>
  );
}
