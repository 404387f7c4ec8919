import type { ReactNode } from 'react';
import { hrefOf } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside } from '@/components/ui/table';
import { RIGHTS_FORMATS } from '@/lib/market/rights/rights-document';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { RouteProps } from '../_lib/page-props';

/** Participants, staff and the regulator share these pages. */
export type Base = '/portal/rights' | '/operator/rights' | '/regulator/rights';
export type RightsProps<Param extends string = never> = RouteProps<Param> & { base: Base };

/** The regulator sees what staff do. */
export const isStaff = (base: Base): boolean => base !== '/portal/rights';

const TABS = ['portfolio', 'transfers', 'board', 'curtailments', 'import'] as const;

export async function RightsHeader({
  base,
  tab,
  actions,
}: {
  base: Base;
  tab: (typeof TABS)[number];
  actions?: ReactNode;
}) {
  const { t } = await getLanguage();
  return (
    <>
      <PageHeader
        title={t('site.nav.rights')}
        lead={t(isStaff(base) ? 'rights.staffLead' : 'rights.lead')}
        actions={actions}
      />
      <Tabs
        label={t('site.nav.rights')}
        items={TABS.filter((each) => base === '/operator/rights' || each !== 'import').map((each) => ({
          href: each === 'portfolio' ? base : `${base}/${each}`,
          label: t(`rights.tab.${each}`),
          current: each === tab,
        }))}
      />
    </>
  );
}

/** The XML document is one holder's, so staff get it once they have chosen a party. */
export async function RightsDownloads({
  base,
  query,
}: {
  base: Base;
  query: { day?: string; month?: string; party?: string };
}) {
  const { t } = await getLanguage();
  return RIGHTS_FORMATS.filter((format) => format !== 'xml' || !isStaff(base) || query.party).map((format) => (
    <DownloadLink key={format} small href={hrefOf({ path: '/files/rights', query }, { format })}>
      {format === 'xml' ? `${t('rights.day.document')}, XML` : format.toUpperCase()}
    </DownloadLink>
  ));
}

export function PartyName({ party }: { party: { code: string; name: string } }) {
  return (
    <>
      <span className="font-medium">{party.code}</span>
      <Aside>{party.name}</Aside>
    </>
  );
}
