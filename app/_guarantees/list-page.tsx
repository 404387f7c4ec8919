import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { CONCERN_NAMES, listGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { CoverUse } from './exposure';

export const guaranteesPage = (area: '/operator' | '/regulator') =>
  async function GuaranteesPage(props: RouteProps) {
    const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf(`${area}/guarantees`, props)]);
    const list = await load(listGuarantees, address.query);
    const options = CONCERN_NAMES.map((value) => ({
      value,
      label: `${t(`guarantees.concern.${value}`)} (${list.counts[value]})`,
    }));
    return (
      <>
        <PageHeader title={t('payments.nav.guarantees')} lead={t('guarantees.lead.all')} />
        {!list.inUse && <Notice>{t('guarantees.notInUse')}</Notice>}
        <Figures
          items={[
            { label: t('guarantees.exposure.today'), value: format.money(list.exposureAll, 'ALL') },
            { label: t('guarantees.cover'), value: format.money(list.coverAll, 'ALL') },
            { label: t('guarantees.concern.alert'), value: list.counts.alert },
          ]}
        />
        <Card flush>
          <ListFilters
            address={address}
            search={t('common.party')}
            filters={[{ name: 'concern', label: t('guarantees.attention'), options }]}
          />
          <Table
            caption={t('payments.nav.guarantees')}
            address={address}
            rows={list.items}
            empty={t(address.query.q || address.query.concern ? 'common.noMatch' : 'guarantees.empty')}
            columns={[
              {
                heading: t('common.party'),
                sort: 'party',
                cell: ({ party }) => <Link href={`${area}/guarantees/${party.id}`}>{party.name}</Link>,
              },
              {
                heading: `${t('guarantees.required')}, ALL`,
                numeric: true,
                cell: ({ requiredAll }) => format.number(requiredAll, 2),
              },
              {
                heading: `${t('guarantees.cover')}, ALL`,
                numeric: true,
                cell: ({ coverAll }) => format.number(coverAll, 2),
              },
              {
                heading: `${t('guarantees.exposure.title')}, ALL`,
                sort: 'exposure',
                numeric: true,
                cell: ({ exposure: { totalAll } }) =>
                  totalAll ? format.number(totalAll, 2) : t('guarantees.exposure.noRate'),
              },
              { heading: t('guarantees.used'), sort: 'use', numeric: true, cell: ({ use }) => <CoverUse use={use} /> },
              {
                heading: t('guarantees.attention'),
                cell: ({ concerns }) => (
                  <div className="flex flex-wrap gap-1">
                    {concerns
                      .filter((name) => name !== 'alert')
                      .map((name) => (
                        <Badge key={name} tone={name === 'short' || name === 'expiring' ? 'warn' : 'info'}>
                          {t(`guarantees.concern.${name}`)}
                        </Badge>
                      ))}
                  </div>
                ),
              },
            ]}
          />
          <Pager address={address} page={list} />
        </Card>
      </>
    );
  };
