import { hrefOf } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Badge, Notice, type Tone } from '@/components/ui/status';
import type { Edition, EditionStatus } from '@/lib/engine/publication/editions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { NO_RANGE, type Shown } from './load-series';

const TONES: Record<EditionStatus, Tone> = { preliminary: 'warn', final: 'good', corrected: 'info' };

/** A month's ATC has a version for each sale. */
const LISTED_AT_FIRST = 20;

export async function EditionLine({ edition: { status, version, publishedAt } }: { edition: Edition }) {
  const { t, format } = await getLanguage();
  const time = format.instant(publishedAt);
  return (
    <>
      <Badge tone={TONES[status]}>{t(`publication.status.${status}`)}</Badge>{' '}
      {version ? t('publication.series.published', { version, time }) : t('publication.series.unnumbered', { time })}
    </>
  );
}

/** The status of what is shown, and the way to every other version of it. */
export async function Editions({ shown: { parts, history, address } }: { shown: Shown }) {
  const { t, format } = await getLanguage();
  const [first] = parts;
  const latest = { version: undefined, as_of: undefined, page: undefined };
  const superseded = parts.some(
    (part) => history.findLast(({ month }) => month === part.month)?.version !== part.version,
  );
  const numbered = history.filter(({ version, month }) => version && month === first?.month).reverse();
  const listed = address.query.versions === 'all' ? numbered : numbered.slice(0, LISTED_AT_FIRST);
  return (
    <div className="space-y-2">
      {(superseded || address.query.as_of) && (
        <Notice
          tone="warn"
          action={
            <ButtonLink small href={hrefOf(address, latest)}>
              {t('publication.series.toLatest')}
            </ButtonLink>
          }
        >
          {t(superseded ? 'publication.series.superseded' : 'publication.series.asOf')}
        </Notice>
      )}
      <ul className="space-y-1 text-muted">
        {parts.map((part) => (
          <li key={part.month ?? ''}>
            {parts.length > 1 && part.month && (
              <Link
                href={hrefOf(address, { ...NO_RANGE, month: part.month })}
                className="link mr-2 inline-block min-h-6 min-w-28 first-letter:uppercase"
              >
                {format.month(part.month)}
              </Link>
            )}
            <EditionLine edition={part} />
          </li>
        ))}
      </ul>
      {parts.length === 1 && numbered.some(({ version }) => version !== first?.version) && (
        <details open={superseded || listed.length > LISTED_AT_FIRST}>
          <summary className="min-h-6 font-medium text-accent">
            {t('publication.series.versions', { count: numbered.length })}
          </summary>
          <ul className="mt-1 space-y-1">
            {listed.map((edition) => (
              <li key={edition.version}>
                <Link
                  scroll={false}
                  href={hrefOf(address, { ...latest, version: edition.version! })}
                  aria-current={edition.version === first?.version ? 'true' : undefined}
                  className="inline-block min-h-6 text-accent hover:underline aria-[current]:font-semibold"
                >
                  <EditionLine edition={edition} />
                </Link>
              </li>
            ))}
          </ul>
          {listed.length < numbered.length && (
            <ButtonLink small href={hrefOf(address, { versions: 'all' })}>
              {t('common.all')}
            </ButtonLink>
          )}
        </details>
      )}
    </div>
  );
}
