import { CircleAlert, CircleCheck, Hourglass, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasPower } from '@/lib/engine/schedules/lines';
import { keyOf, nameOf } from '@/lib/engine/schedules/schedule';
import { periodStarts } from '@/lib/engine/time/market-time';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { editor } from '@/lib/platform/i18n/messages/nominate/editor';
import { useMessages } from '../live/use-messages';
import { Button } from '../ui/button';
import { BALANCE } from './editor-grid';
import { stretchesText } from './periods';
import type { Review, Setting } from './review';
import { useSeriesNames } from './use-series-names';
import type { Editing } from './use-work';
import { balancedBy, hasUnreadable, withTheirs } from './work';

const LOOKS = {
  good: { Icon: CircleCheck, colour: 'text-good' },
  waiting: { Icon: Hourglass, colour: 'text-muted' },
  warn: { Icon: TriangleAlert, colour: 'text-warn' },
  bad: { Icon: CircleAlert, colour: 'text-bad' },
};

interface LineProps {
  look: keyof typeof LOOKS;
  text: string;
  /** The periods concerned, which lead to the first of their cells. */
  where?: { text: string; show(): void };
  children?: ReactNode;
}

function Line({ look, text, where, children }: LineProps) {
  const { Icon, colour } = LOOKS[look];
  return (
    <li className="flex min-h-7 flex-wrap items-center gap-x-2 gap-y-1">
      <span className={`flex items-center gap-1.5 font-medium ${colour}`}>
        <Icon aria-hidden className="size-4 shrink-0" />
        {text}
      </span>
      {where && (
        <button type="button" className="link min-h-6 text-left font-normal tabular-nums" onClick={where.show}>
          {where.text}
        </button>
      )}
      {children}
    </li>
  );
}

interface Props {
  view: ScheduleDay;
  editing: Editing;
  review: Review;
  setting: Setting;
  editable: boolean;
  goTo(column: string, row: number): void;
}

/** What stands between this work and a schedule confirmed in full, each with its quickest remedy. */
export function Findings({ view, editing, review, setting, editable, goTo }: Props) {
  const say = useMessages(editor);
  const seriesName = useSeriesNames();
  const { work, quarters, firstOpenQuarter } = editing;
  const { unbalancedRows, mismatches, awaited, beyondRights } = review;
  const starts = periodStarts(view.day, work.minutes);
  const where = (column: string, rows: number[]) => ({
    text: stretchesText(
      rows.flatMap((row) => starts[row] ?? []),
      work.minutes,
    ),
    show: () => goTo(column, rows[0] ?? 0),
  });
  const take = (keys: string[]) => editing.set(withTheirs(work, setting.theirs, keys, quarters, firstOpenQuarter));
  const binds = (key: string) => view.mismatches.some((each) => keyOf(each) === key && each.binding);
  const remedies = (['generation', 'consumption'] as const).flatMap((kind) => {
    const key = keyOf({ kind, counterparty: '' });
    const balanced =
      editable && unbalancedRows.length > 0 && key in work.values && balancedBy(work, key, quarters, firstOpenQuarter);
    return balanced ? [{ kind, balanced }] : [];
  });
  const isEmpty = Object.values(work.values).every((cells) => cells.every((cell) => cell === ''));
  const overdrawn = [...new Set(beyondRights.map(({ key }) => key))];

  return (
    <ul aria-label={say('findings')} className="space-y-0.5">
      {hasUnreadable(work) && <Line look="bad" text={say('unreadable')} />}
      {unbalancedRows.length > 0 ? (
        <Line look="bad" text={say('unbalanced')} where={where(BALANCE, unbalancedRows)}>
          {remedies.map(({ kind, balanced }) => (
            <Button key={kind} small onClick={() => editing.set(balanced)}>
              {say(`balanceBy.${kind}`)}
            </Button>
          ))}
        </Line>
      ) : isEmpty ? (
        <Line look="waiting" text={say(editable ? 'empty' : 'nothing')} />
      ) : (
        <Line look="good" text={say(mismatches.length + awaited.length > 0 ? 'balanced' : 'balancedAndMatched')} />
      )}
      {overdrawn.map((key) => (
        <Line
          key={key}
          look="bad"
          text={say('rights.exceeded', { series: seriesName(key) })}
          where={where(
            key,
            beyondRights.filter((each) => each.key === key).map(({ row }) => row),
          )}
        />
      ))}
      {mismatches.map(({ key, findings }) => (
        <Line
          key={key}
          look="warn"
          text={say(binds(key) ? 'mismatchBinding' : hasPower(review.lines[key]) ? 'mismatch' : 'theirsAlone', {
            series: seriesName(key),
          })}
          where={where(
            key in work.values ? key : BALANCE,
            findings.map(({ row }) => row),
          )}
        >
          {editable && (
            <Button small onClick={() => take([key])}>
              {say('take', { other: nameOf(key).counterparty })}
            </Button>
          )}
        </Line>
      ))}
      {editable && mismatches.length > 1 && (
        <li>
          <Button small onClick={() => take(mismatches.map(({ key }) => key))}>
            {say('takeAll')}
          </Button>
        </li>
      )}
      {awaited.length > 0 && (
        <Line
          look="waiting"
          text={say('awaited', { others: [...new Set(awaited.map((key) => nameOf(key).counterparty))].join(', ') })}
        />
      )}
    </ul>
  );
}
