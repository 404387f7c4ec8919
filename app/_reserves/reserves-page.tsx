import { hrefOf } from '@/components/ui/address';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { ButtonLink } from '@/components/ui/button';
import { isProvider } from '@/lib/market/reserves/read-reserves';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { LinesView } from '../_dispatch/lines';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import { AllBidsView, OwnBidsView } from './bids';
import { ContractsView } from './contracts';
import { OffersView } from './offers';
import { UnitsView } from './units';

const VIEWS = ['contracts', 'offers', 'units', 'bids', 'lines'] as const;

export const reservesPage = (area: 'portal' | 'operator') =>
  async function ReservesPage(props: RouteProps) {
    const [{ t }, address] = await Promise.all([getLanguage(), addressOf(`/${area}/reserves`, props)]);
    const staff = area === 'operator';
    const views = VIEWS.filter((each) => staff || each !== 'lines');
    const view = views.find((each) => each === address.query.view) ?? 'contracts';
    const header = (
      <PageHeader title={t('reserves.nav.providers')} lead={t(staff ? 'reserves.lead' : 'reserves.ownLead')} />
    );
    if (!staff && !(await load(isProvider, {}))) {
      return (
        <>
          {header}
          <Notice action={<ButtonLink href="/portal/registrations">{t('site.nav.registrations')}</ButtonLink>}>
            {t('reserves.refusal.notProvider')}
          </Notice>
        </>
      );
    }
    return (
      <>
        {header}
        <Tabs
          label={t('reserves.nav.providers')}
          items={views.map((each) => ({
            href: hrefOf({ ...address, query: { view: each } }),
            label: t(`reserves.${each}.title`),
            current: each === view,
          }))}
        />
        {view === 'contracts' && <ContractsView address={address} />}
        {view === 'offers' && <OffersView staff={staff} address={address} />}
        {view === 'units' && <UnitsView staff={staff} />}
        {view === 'bids' && (staff ? <AllBidsView address={address} /> : <OwnBidsView address={address} />)}
        {view === 'lines' && <LinesView address={address} />}
      </>
    );
  };
