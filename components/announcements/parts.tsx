import { AnnouncementTopic, type PublicAnnouncement } from '@/lib/market/publication/read-announcements';
import type { Locale } from '@/lib/platform/i18n/locale';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { Link } from '../ui/link';
import { Badge } from '../ui/status';

type Words = Pick<PublicAnnouncement, 'titleSq' | 'titleEn' | 'bodySq' | 'bodyEn'>;

export const wordsIn = (locale: Locale, words: Words) =>
  locale === 'sq' ? { title: words.titleSq, body: words.bodySq } : { title: words.titleEn, body: words.bodyEn };

export const topicChoice = ({ t }: Language) => ({
  name: 'topic',
  label: t('publication.announcements.topic'),
  options: Object.values(AnnouncementTopic).map((value) => ({ value, label: t(`publication.topic.${value}`) })),
});

/** Plain text, as it was typed. */
export function AnnouncementBody({ children, lang }: { children: string; lang?: Locale }) {
  return (
    <p lang={lang} className="max-w-3xl leading-relaxed whitespace-pre-line wrap-anywhere">
      {children}
    </p>
  );
}

export async function AnnouncementFacts({ announcement }: { announcement: PublicAnnouncement }) {
  const { t, format } = await getLanguage();
  const { topic, publishedAt, withdrawnAt, versions } = announcement;
  return (
    <span className="flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted">
      {[t(`publication.topic.${topic}`), publishedAt && format.instant(publishedAt)].filter(Boolean).join(' · ')}
      {!publishedAt && <Badge tone="warn">{t('publication.announcements.draft')}</Badge>}
      {versions.length > 1 && <Badge tone="info">{t('publication.status.corrected')}</Badge>}
      {withdrawnAt && <Badge tone="bad">{t('publication.announcements.withdrawn')}</Badge>}
    </span>
  );
}

/** Each announcement's page lies below `path`. */
export async function AnnouncementList({ items, path }: { items: PublicAnnouncement[]; path: string }) {
  const { locale } = await getLanguage();
  return (
    <ul className="divide-y divide-line">
      {items.map((announcement) => (
        <li key={announcement.id} className="space-y-0.5 px-4 py-2.5 wrap-anywhere">
          <Link href={`${path}/${announcement.id}`} className="link inline-block min-h-6">
            {wordsIn(locale, announcement).title}
          </Link>
          <AnnouncementFacts announcement={announcement} />
        </li>
      ))}
    </ul>
  );
}
