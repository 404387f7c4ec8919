import type { ReactNode } from 'react';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { ButtonLink } from '../ui/button';
import { NavLink, type NavItem } from './nav-link';
import { Brand, DemoBanner, LanguageSwitch, type ShellAction } from './parts';

interface Props {
  links: NavItem[];
  entrance: NavItem;
  demo: boolean;
  chooseLanguage: ShellAction;
  children: ReactNode;
}

/** The frame of the pages that need no sign-in. */
export async function PublicShell({ links, entrance, demo, chooseLanguage, children }: Props) {
  const { t } = await getLanguage();
  return (
    <div className="flex min-h-screen flex-col">
      <header className="border-b border-line bg-white">
        {demo && <DemoBanner />}
        <div className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-3 gap-y-2 px-4 py-2.5 sm:px-6">
          <Brand href="/" />
          <nav aria-label={t('site.menu')} className="order-last -mx-2.5 flex basis-full flex-wrap md:gap-1">
            {links.map((link) => (
              <NavLink key={link.href} {...link} />
            ))}
          </nav>
          <div className="ml-auto flex items-center gap-2">
            <LanguageSwitch action={chooseLanguage} />
            <ButtonLink href={entrance.href}>{entrance.label}</ButtonLink>
          </div>
        </div>
      </header>
      <main id="main" className="mx-auto w-full max-w-6xl flex-1 space-y-5 p-4 sm:p-6">
        {children}
      </main>
      <footer className="border-t border-line px-4 py-4 text-center text-xs text-muted">
        {`OST · ${t('common.operator')}. ${t('common.marketTime')}`}
      </footer>
    </div>
  );
}
