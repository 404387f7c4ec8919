import type { ReactNode } from 'react';
import { PublicShell } from '@/components/shell/public-shell';
import { describeMarket } from '@/lib/market/installation/installation';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { getCaller, HOME_OF_AREA, load } from '../_lib/caller';
import { chooseLanguageAction } from '../_lib/shell-actions';

export default async function PublicLayout({ children }: { children: ReactNode }) {
  const [{ t }, { actor }, market] = await Promise.all([getLanguage(), getCaller(), load(describeMarket, {})]);
  const entrance =
    actor.kind === 'user'
      ? { href: HOME_OF_AREA[AREA_OF_ROLE[actor.role]], label: t('site.myPortal') }
      : { href: '/sign-in', label: t('site.signIn.title') };
  const links = [
    { href: '/prices', label: t('publication.nav.prices') },
    { href: '/capacity', label: t('site.nav.capacity') },
    { href: '/auctions', label: t('site.nav.auctions') },
    { href: '/incentive', label: t('publication.nav.incentive') },
    { href: '/participants', label: t('publication.nav.participants') },
    { href: '/calendar', label: t('publication.nav.calendar') },
    { href: '/announcements', label: t('publication.nav.news') },
    { href: '/rules', label: t('site.nav.rules') },
    { href: '/developers', label: t('api.nav') },
    { href: '/apply', label: t('site.nav.apply') },
  ];
  return (
    <PublicShell links={links} entrance={entrance} demo={market.demo} chooseLanguage={chooseLanguageAction}>
      {children}
    </PublicShell>
  );
}
