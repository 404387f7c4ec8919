import type { ReactNode } from 'react';
import type { Seat, Turn } from '@/lib/engine/groups/roster';
import { addDays, type Day } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Card } from '../ui/card';
import { Aside } from '../ui/table';

/** Draws each membership on one scale, with a tick for today. The dates beside it say the same in words. */
export function timelineOf(memberships: Seat[], today: Day) {
  const days = [today, ...memberships.flatMap(({ validFrom, validTo }) => [validFrom, validTo ?? today])].sort();
  const start = Date.parse(days[0]!);
  // A tenth more, so that a membership without an end reaches visibly past the others.
  const length = (Date.parse(addDays(days.at(-1)!, 1)) - start) * 1.1;
  const percentAt = (day: Day): number => (100 * (Date.parse(day) - start)) / length;
  return function bar({ validFrom, validTo, leader }: Seat) {
    const place = { left: `${percentAt(validFrom)}%`, right: `${validTo ? 100 - percentAt(addDays(validTo, 1)) : 0}%` };
    return (
      <div aria-hidden className="relative h-3 w-48 rounded-xs bg-line/50 2xl:w-80">
        <div
          className={`absolute inset-y-0 min-w-0.5 rounded-xs ${leader ? 'bg-accent' : 'bg-accent/35'}`}
          style={place}
        />
        <div className="absolute -inset-y-1 w-px bg-ink" style={{ left: `${percentAt(today)}%` }} />
      </div>
    );
  };
}

/** One thing after another, down a line. What is still to come has a hollow mark. */
export function Steps({ items }: { items: { title: string; note: string; body?: ReactNode; coming?: boolean }[] }) {
  return (
    <ol className="ml-1 space-y-3 border-l border-line">
      {items.map(({ title, note, body, coming }, index) => (
        <li key={index} className="relative pl-4 wrap-anywhere">
          <span
            aria-hidden
            className={`absolute top-1.5 -left-[5px] size-[9px] rounded-full border border-accent ${coming ? 'bg-white' : 'bg-accent'}`}
          />
          <span className="font-medium">{title}</span>
          <Aside>{note}</Aside>
          {body && <p className="mt-1 whitespace-pre-line">{body}</p>}
        </li>
      ))}
    </ol>
  );
}

/** The latest first. */
export async function HistoryCard({ turns, today }: { turns: (Turn & { group?: string })[]; today: Day }) {
  const { t, format } = await getLanguage();
  if (turns.length === 0) return null;
  const items = turns
    .toSorted((a, b) => b.day.localeCompare(a.day))
    .map(({ day, kind, parties, group }) => ({
      title: t(`groups.history.${kind}`, { parties: parties.join(', ') }),
      note: [format.day(day), group].filter(Boolean).join(' · '),
      coming: day > today,
    }));
  return (
    <Card title={t('groups.history.title')}>
      <Steps items={items} />
    </Card>
  );
}
