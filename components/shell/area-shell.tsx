import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Button } from '../ui/button';
import { Collapsible, NavGroup, type NavSection } from './nav-link';
import { Brand, DemoBanner, InboxLink, LanguageSwitch, type ShellAction } from './parts';

interface Props {
  home: string;
  organisation: string;
  user: { name: string; role: string };
  groups: NavSection[];
  market: { demo: boolean; now: Date };
  unread: number;
  chooseLanguage: ShellAction;
  signOut: ShellAction;
  children: ReactNode;
}

/** The frame of every page behind the sign-in. */
export async function AreaShell({
  home,
  organisation,
  user,
  groups,
  market,
  unread,
  chooseLanguage,
  signOut,
  children,
}: Props) {
  const { t, format } = await getLanguage();
  return (
    <div className="min-h-screen lg:grid lg:grid-cols-[15rem_minmax(0,1fr)]">
      <nav aria-label={t('site.menu')} className="border-b border-line bg-white lg:border-r lg:border-b-0">
        <div className="lg:sticky lg:top-0 lg:max-h-screen lg:overflow-y-auto">
          <Collapsible label={t('site.menu')} brand={<Brand href={home} />}>
            {groups.map((group, index) => (
              <NavGroup key={index} {...group} />
            ))}
          </Collapsible>
        </div>
      </nav>
      <div>
        <header className="border-b border-line bg-white">
          {market.demo && <DemoBanner />}
          <div className="flex min-h-14 flex-wrap items-center gap-x-4 gap-y-2 px-4 py-2 sm:px-6">
            <p className="min-w-0 flex-1 basis-56 leading-tight">
              <span className="block truncate font-semibold">{organisation}</span>
              <span className="text-xs text-muted tabular-nums">
                {t('site.now', { time: format.instant(market.now) })}
              </span>
            </p>
            <InboxLink unread={unread} />
            <LanguageSwitch action={chooseLanguage} />
            <p className="leading-tight sm:text-right">
              <span className="block font-medium">{user.name}</span>
              <span className="text-xs text-muted">{user.role}</span>
            </p>
            <form action={signOut}>
              <Button type="submit" small>
                <LogOut aria-hidden />
                {t('site.signOut')}
              </Button>
            </form>
          </div>
        </header>
        <main id="main" className="mx-auto max-w-7xl space-y-5 p-4 sm:p-6">
          {children}
        </main>
      </div>
    </div>
  );
}
