import { load, requireUser } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { field } from '@/lib/market/use-case/fields';
import { DOCUMENT_KINDS, DOCUMENT_STATES, listDocuments } from '@/lib/market/documents/read-documents';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { DocumentTable } from './document-table';

export type ArchivePath = `/${'portal' | 'operator' | 'neighbour' | 'regulator'}/documents`;

export const archivePage = (base: ArchivePath) =>
  async function ArchivePage(props: RouteProps) {
    const { t, format } = await getLanguage();
    const { party, operator } = await requireUser();
    const address = await addressOf(base, props);
    const page = await load(listDocuments, address.query);
    const day = field.day.safeParse(address.query.day).data;
    const own = (party ?? operator)?.code;
    const filters = [
      {
        name: 'kind',
        label: t('exchange.archive.kind'),
        options: DOCUMENT_KINDS.map((value) => ({ value, label: t(`exchange.kinds.${value}`) })),
      },
      {
        name: 'status',
        label: t('common.status'),
        options: DOCUMENT_STATES.map((value) => ({ value, label: t(`exchange.states.${value}`) })),
      },
    ];
    const allDays = (
      <ButtonLink small href={hrefOf(address, { day: undefined, page: undefined })}>
        {t('exchange.archive.allDays')}
      </ButtonLink>
    );
    return (
      <>
        <PageHeader title={t('site.nav.documents')} lead={t('exchange.archive.lead')} />
        {day && <Notice action={allDays}>{t('exchange.archive.onlyDay', { day: format.day(day) })}</Notice>}
        <Card flush>
          <ListFilters address={address} search={t('exchange.archive.search')} filters={filters} />
          <DocumentTable
            caption={t('site.nav.documents')}
            base={base}
            address={address}
            rows={page.items}
            withOwner={!own || page.items.some(({ owner }) => owner?.code !== own)}
            empty={t(Object.values(address.query).some(Boolean) ? 'common.noMatch' : 'exchange.archive.empty')}
          />
          <Pager address={address} page={page} />
        </Card>
      </>
    );
  };
