import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { createFormat } from '@/lib/platform/i18n/format';
import { editor } from '@/lib/platform/i18n/messages/nominate/editor';
import { useMessages } from '../live/use-messages';
import { Button } from '../ui/button';
import { Notice } from '../ui/status';
import { useWords } from '../ui/words';
import type { Taken } from './answers';
import { BALANCE, rowOf, type Refused } from './editor-grid';
import { exactInstant, stretchesText } from './periods';
import type { Editing } from './use-work';

interface Props {
  view: ScheduleDay;
  editing: Editing;
  refused: Refused | null;
  /** The receipt of the last submission from this editor. */
  taken: Taken | 'unknown' | null;
  sending: boolean;
  editable: boolean;
  goTo(column: string, row: number): void;
}

/** The answer to a submission, and whatever has happened to the day behind the user's back. */
export function EditorNotices({ view, editing, refused, taken, sending, editable, goTo }: Props) {
  const say = useMessages(editor);
  const format = createFormat(useWords().locale);
  const { inForce } = view;
  const receipt = inForce && { version: inForce.version, time: exactInstant(inForce.receivedAt, format) };
  return (
    <>
      {taken === 'unknown' && (editing.unsent || !inForce) && <Notice tone="bad">{say('noAnswer')}</Notice>}
      {taken !== 'unknown' && taken?.version === editing.version && !editing.unsent && (
        <Notice
          tone="good"
          title={say('accepted', { version: taken.version, time: exactInstant(new Date(taken.receivedAt), format) })}
        >
          <span className="text-xs">
            SHA-256 <code className="select-all">{taken.hash}</code>
          </span>
        </Notice>
      )}
      {refused && (
        <Notice tone="bad" title={inForce ? say('refused', { version: inForce.version }) : say('refusedFirst')}>
          <ul className="space-y-1">
            {refused.objections.map(({ text, field, periods = [] }, index) => (
              <li key={index}>
                {field === 'reason' ? `${say('reason')}: ${text}` : text}{' '}
                {periods[0] !== undefined && (
                  <button
                    type="button"
                    className="text-left font-medium tabular-nums underline underline-offset-2"
                    onClick={() => goTo(field ?? BALANCE, rowOf(view, editing.work, periods[0] ?? 0))}
                  >
                    {stretchesText(periods, refused.sent.minutes)}
                  </button>
                )}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {editable && editing.overtaken && !sending && receipt && (
        <Notice
          tone="warn"
          title={say('overtaken', receipt)}
          action={
            <div className="flex flex-wrap gap-2">
              <Button small onClick={editing.discard}>
                {say('loadVersion', receipt)}
              </Button>
              <Button small onClick={editing.keepOwn}>
                {say('keepOwn')}
              </Button>
            </div>
          }
        >
          {say('overtakenBody')}
        </Notice>
      )}
      {editing.tooLate && <Notice tone="warn">{say('tooLate')}</Notice>}
      {editable && !editing.process && editing.unsent && <Notice>{say('prepared')}</Notice>}
    </>
  );
}
