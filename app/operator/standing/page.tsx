import { requestColumns } from '@/app/_company/requests';
import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { PartyLink } from '@/components/registers/columns';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { LICENCE_WARNING_DAYS } from '@/lib/market/company/licences';
import { listStanding } from '@/lib/market/company/list-standing';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.requests');

const linkTo = (partyId: string, { code, name }: { code: string; name: string }) => (
  <PartyLink of={{ partyId, party: code, partyName: name }} />
);

export default async function StandingPage() {
  const [language, { requests, suspensions, licences, today }] = await Promise.all([
    getLanguage(),
    load(listStanding, {}),
  ]);
  const { t, format } = language;
  const heading = t('common.party');
  const licencesTitle = t('company.licence.title', { days: LICENCE_WARNING_DAYS });
  return (
    <>
      <PageHeader title={t('site.nav.requests')} />
      <Card flush title={t('company.request.waitingTitle')}>
        <Table
          caption={t('company.request.waitingTitle')}
          rows={requests}
          empty={t('company.request.none')}
          columns={[{ heading, cell: ({ partyId, party }) => linkTo(partyId, party) }, ...requestColumns(language)]}
        />
      </Card>
      <Card flush title={t('company.suspension.title')}>
        <Table
          caption={t('company.suspension.title')}
          rows={suspensions}
          empty={t('company.suspension.none')}
          columns={[
            { heading, cell: ({ partyId, party }) => linkTo(partyId, party) },
            { heading: t('common.validFrom'), cell: ({ startsAt }) => format.instant(startsAt) },
            { heading: t('company.reason'), cell: ({ reason }) => reason },
          ]}
        />
      </Card>
      <Card flush title={licencesTitle}>
        <Table
          caption={licencesTitle}
          rows={licences}
          empty={t('company.licence.none')}
          columns={[
            { heading, cell: (party) => linkTo(party.id, party) },
            { heading: t('applications.field.licenceNumber'), cell: ({ licenceNumber }) => licenceNumber },
            {
              heading: t('applications.field.licenceExpiresOn'),
              cell: ({ expiresOn }) => (
                <>
                  {format.day(expiresOn)} {expiresOn < today && <Badge tone="bad">{t('company.licence.out')}</Badge>}
                </>
              ),
            },
          ]}
        />
      </Card>
    </>
  );
}
