import { Activity, Bell } from 'lucide-react';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Link } from '../ui/link';

export type ShellAction = (form: FormData) => Promise<void>;

export async function Brand({ href }: { href: string }) {
  const { t } = await getLanguage();
  return (
    <Link href={href} className="flex items-center gap-2.5">
      <Activity aria-hidden className="size-8 rounded-lg bg-accent p-1.5 text-white" />
      <span className="leading-tight">
        <span className="block font-bold tracking-wide">OST</span>
        <span className="block text-xs text-muted">{t('common.portal')}</span>
      </span>
    </Link>
  );
}

/** Each language names itself. */
export const LANGUAGE_NAMES = { sq: 'Shqip', en: 'English' };

export async function LanguageSwitch({ action }: { action: ShellAction }) {
  const { locale } = await getLanguage();
  return (
    <form action={action} className="flex rounded-md bg-canvas p-0.5 text-xs ring-1 ring-line">
      {LOCALES.map((each) => (
        <button
          key={each}
          name="locale"
          value={each}
          lang={each}
          aria-pressed={each === locale}
          className="min-h-6 rounded px-2 font-medium text-muted aria-pressed:bg-white aria-pressed:text-ink aria-pressed:shadow-xs"
        >
          {LANGUAGE_NAMES[each]}
        </button>
      ))}
    </form>
  );
}

export async function DemoBanner() {
  const { t } = await getLanguage();
  return (
    <p className="bg-warn-soft px-4 py-1 text-center text-xs font-medium text-warn">
      {t('site.demo')}{' '}
      <Link href="/demo-mail" className="underline">
        {t('notices.demo.title')}
      </Link>
    </p>
  );
}

export async function InboxLink({ unread }: { unread: number }) {
  const { t } = await getLanguage();
  return (
    <Link
      href="/inbox"
      aria-label={t('notices.bell', { count: unread })}
      className="flex min-h-8 items-center gap-1 rounded-md px-1.5 text-muted hover:bg-canvas hover:text-ink"
    >
      <Bell aria-hidden className="size-5" />
      {unread > 0 && (
        <span className="rounded-full bg-accent px-1.5 text-xs font-semibold text-white tabular-nums">
          {unread > 99 ? '99+' : unread}
        </span>
      )}
    </Link>
  );
}
