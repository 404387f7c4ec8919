import { StatementsTable } from '@/components/statements/statements-table';
import { Card } from '@/components/ui/card';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { listStatements } from '@/lib/market/statements/list-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import type { StatementArea } from './area';

export const statementsPage = (area: StatementArea) =>
  async function StatementsPage(props: RouteProps) {
    const { t, format } = await getLanguage();
    const base = `${area}/statements`;
    const own = area === '/portal';
    const address = await addressOf(base, props);
    const page = await load(listStatements, { ...address.query, preliminary: false });
    const preliminary = own ? (await load(listStatements, { preliminary: true })).items : [];
    const months = page.months.map((value) => ({ value, label: format.month(value) }));
    const kinds = (['account', 'share'] as const).map((value) => ({ value, label: t(`statements.kind.${value}`) }));
    return (
      <>
        <PageHeader title={t('site.nav.statements')} lead={t(own ? 'statements.lead' : 'statements.allLead')} />
        <Card title={own ? t('statements.status.published') : undefined} flush>
          {!own && (
            <ListFilters
              address={address}
              search={t('common.party')}
              filters={[
                { name: 'month', label: t('common.month'), options: months },
                { name: 'kind', label: t('files.fields.kind'), options: kinds },
              ]}
            />
          )}
          <StatementsTable
            rows={page.items}
            base={base}
            own={own}
            address={address}
            empty={t(address.query.q ? 'common.noMatch' : 'statements.empty')}
          />
          <Pager address={address} page={page} />
        </Card>
        {preliminary.length > 0 && (
          <Card title={t('settlement.readiness.preliminary')} lead={t('statements.preliminaryLead')} flush>
            <StatementsTable rows={preliminary} base={base} own empty="" />
          </Card>
        )}
      </>
    );
  };
