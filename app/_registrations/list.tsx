import { RegistrationBadge } from '@/components/registrations/annex-view';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { ANNEXES, listRegistrations, REGISTRATION_STATUSES } from '@/lib/market/registrations/read-registrations';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';

export type RegistrationsArea = 'portal' | 'operator' | 'regulator';

export async function RegistrationList({ area, route }: { area: RegistrationsArea; route: RouteProps }) {
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf(`/${area}/registrations`, route)]);
  const forms = await load(listRegistrations, address.query);
  const { q, annex, status } = address.query;
  const filters = [
    {
      name: 'annex',
      label: t('applications.register.annex'),
      options: ANNEXES.map((value) => ({ value, label: value })),
    },
    {
      name: 'status',
      label: t('common.status'),
      options: REGISTRATION_STATUSES.map((value) => ({ value, label: t(`applications.form.status.${value}`) })),
    },
  ];
  const day = (value: string | null) => (value ? format.day(value) : '–');
  return (
    <Card flush>
      {area !== 'portal' && (
        <ListFilters address={address} search={t('applications.register.search')} filters={filters} />
      )}
      <Table
        caption={t('site.nav.registrations')}
        address={address}
        rows={forms.items}
        empty={t(q || annex || status ? 'common.noMatch' : 'applications.register.empty')}
        columns={[
          {
            heading: t('applications.register.reference'),
            sort: 'number',
            cell: (form) => (
              <>
                <Link href={`${address.path}/${form.id}`}>{form.reference}</Link>
                <Aside>{t(`applications.register.kinds.${form.annex}`)}</Aside>
              </>
            ),
          },
          { heading: t('applications.register.search'), sort: 'subject', cell: ({ subject }) => subject },
          { heading: t('common.status'), cell: (form) => <RegistrationBadge status={form.status} /> },
          { heading: t('applications.register.operatorSignedOn'), cell: (form) => day(form.operatorSignedOn) },
          {
            heading: t('applications.register.effectiveOn'),
            sort: 'effectiveOn',
            cell: (form) => day(form.effectiveOn),
          },
          {
            heading: t('common.download'),
            actions: true,
            cell: ({ id, reference }) => (
              <DownloadLink
                small
                href={`/files/registrations/${id}/pdf`}
                aria-label={t('applications.register.pdfOf', { reference })}
              >
                PDF
              </DownloadLink>
            ),
          },
        ]}
      />
      <Pager address={address} page={forms} />
    </Card>
  );
}

/** Everyone's forms, for staff and the regulator. */
export const registrationsPage = (area: RegistrationsArea) =>
  async function RegistrationsPage(route: RouteProps) {
    const { t } = await getLanguage();
    return (
      <>
        <PageHeader title={t('site.nav.registrations')} lead={t('applications.register.lead')} />
        <RegistrationList area={area} route={route} />
      </>
    );
  };
