import { DisputesTable } from '@/components/disputes/disputes-table';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { DISPUTE_FILTERS, listDisputes } from '@/lib/market/disputes/read-disputes';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import type { StatementArea } from '../_statements/area';

export const disputesPage = (area: StatementArea) =>
  async function DisputesPage(props: RouteProps) {
    const { t, format } = await getLanguage();
    const own = area === '/portal';
    const address = await addressOf(`${area}/disputes`, props);
    const page = await load(listDisputes, address.query);
    const months = page.months.map((value) => ({ value, label: format.month(value) }));
    const statuses = DISPUTE_FILTERS.map((value) => ({ value, label: t(`disputes.status.${value}`) }));
    return (
      <>
        <PageHeader
          title={t('disputes.nav.disputes')}
          lead={t(own ? 'disputes.ownLead' : 'disputes.lead')}
          actions={own && <ButtonLink href="/portal/statements">{t('site.nav.statements')}</ButtonLink>}
        />
        <Card flush>
          {months.length > 0 && (
            <ListFilters
              address={address}
              search={own ? undefined : t('common.party')}
              filters={[
                { name: 'month', label: t('common.month'), options: months },
                { name: 'status', label: t('common.status'), options: statuses },
              ]}
            />
          )}
          <DisputesTable
            area={area}
            rows={page.items}
            address={address}
            empty={t(months.length > 0 ? 'disputes.noMatch' : 'disputes.empty')}
          />
          <Pager address={address} page={page} />
        </Card>
      </>
    );
  };
