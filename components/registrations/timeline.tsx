import type { Day } from '@/lib/engine/time/days';
import type { ApplicationEventItem } from '@/lib/market/applications/application';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Card } from '../ui/card';
import { Badge, type Tone } from '../ui/status';

type Status = ApplicationEventItem['status'];

const TONES: Record<Status, Tone> = {
  draft: 'neutral',
  submitted: 'info',
  returned: 'warn',
  approved: 'good',
  refused: 'bad',
  withdrawn: 'neutral',
};

const AHEAD = {
  draft: ['sign', 'review', 'effect'],
  returned: ['sign', 'review', 'effect'],
  submitted: ['review', 'effect'],
  approved: ['effect'],
  refused: [],
  withdrawn: [],
} as const;

export async function ApplicationBadge({ status }: { status: Status }) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[status]}>{t(`applications.own.status.${status}`)}</Badge>;
}

function Entry({
  title,
  note,
  message,
  done,
}: {
  title: string;
  note?: string;
  message?: string | null;
  done: boolean;
}) {
  return (
    <li className="relative border-l border-line pb-4 pl-4 wrap-anywhere last:border-transparent last:pb-0">
      <span
        aria-hidden
        className={`absolute top-1 -left-1.5 size-2.75 rounded-full border-2 ${done ? 'border-accent bg-accent' : 'border-control bg-white'}`}
      />
      <p className={done ? 'font-medium' : 'text-muted'}>{title}</p>
      {note && <p className="text-xs text-muted">{note}</p>}
      {message && <p className="mt-1 rounded bg-canvas px-2.5 py-1.5 whitespace-pre-line">{message}</p>}
    </li>
  );
}

/** What has happened to an application, and what is still to come. */
export async function Timeline({ events, effectiveOn }: { events: ApplicationEventItem[]; effectiveOn?: Day | null }) {
  const { t, format } = await getLanguage();
  return (
    <Card title={t('applications.own.timeline')}>
      <ol className="pl-1.5">
        {events.map(({ id, status, at, byName, message }) => (
          <Entry
            key={id}
            done
            title={t(`applications.own.event.${status}`)}
            note={[byName, format.instant(at)].filter(Boolean).join(', ')}
            message={message}
          />
        ))}
        {AHEAD[events.at(-1)?.status ?? 'draft'].map((step) => (
          <Entry
            key={step}
            done={!!effectiveOn}
            title={t(`applications.own.ahead.${step}`)}
            note={effectiveOn ? format.day(effectiveOn) : undefined}
          />
        ))}
      </ol>
    </Card>
  );
}
