'use client';

import { LoaderCircle, Send } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useMemo, useRef, useState } from 'react';
import { linesOf } from '@/lib/engine/schedules/lines';
import { keyOf } from '@/lib/engine/schedules/schedule';
import type { DraftDesk } from '@/lib/market/drafts/drafts';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { editor } from '@/lib/platform/i18n/messages/nominate/editor';
import type { GridHandle } from '../grid/use-selection';
import { useMessages } from '../live/use-messages';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { TextField } from '../ui/fields';
import { Badge } from '../ui/status';
import { postSchedule, type SendAction, type Taken } from './answers';
import { EditorGrid, type Refused } from './editor-grid';
import { EditorNotices } from './editor-notices';
import { EditorTools, type ToolActions } from './editor-tools';
import { Findings } from './findings';
import { GateClock } from './gate-clock';
import { reviewWork } from './review';
import { useDraft } from './use-draft';
import { useWork } from './use-work';
import { draftOf, openFrom, scheduleToSend } from './work';

interface Props {
  view: ScheduleDay;
  /** Without them the day is only to read. `send` is for staff. */
  actions?: ToolActions & { send?: SendAction };
  /** A participant's draft and templates. With it, work is kept on the server as it is typed. */
  desk?: DraftDesk;
}

/** One party's day. Give it a `key` of party and day, and leave it mounted while the page refreshes. */
export function ScheduleEditor({ view, actions, desk }: Props) {
  const say = useMessages(editor);
  const router = useRouter();
  const grid = useRef<GridHandle>(null);
  const editing = useWork(view, desk?.draft ?? null, desk?.usual ?? []);
  const { work, unsent, quarters, firstOpenQuarter, basedOn, version } = editing;
  const [busy, setBusy] = useState(false);
  const [refused, setRefused] = useState<Refused | null>(null);
  const [taken, setTaken] = useState<Taken | 'unknown' | null>(null);
  const [done, setDone] = useState('');
  const [reason, setReason] = useState('');
  const { day, facts } = view;
  const party = view.party.code;
  const byStaff = facts.sender === 'staff';
  const editable = !!actions && firstOpenQuarter < quarters;

  // A draft that is the same as the version in force is dropped.
  const keeps = !!desk && editable && (editing.touched || (!!desk.draft && !unsent));
  const draftState = useDraft(
    useMemo(
      () => (keeps ? JSON.stringify({ day, for: party, basedOn, schedule: unsent ? draftOf(work) : null }) : null),
      [keeps, day, party, basedOn, unsent, work],
    ),
  );

  const setting = useMemo(() => {
    const denied = view.mismatches.filter(({ awaited }) => !awaited).map(keyOf);
    return { ...view.facts, quarters, firstOpenQuarter, theirs: linesOf(view.theirs), denied };
  }, [view, quarters, firstOpenQuarter]);
  const review = useMemo(() => reviewWork(work, setting), [work, setting]);
  const goTo = (column: string, row: number) => grid.current?.goTo(column, row);

  function discard() {
    editing.discard();
    setRefused(null);
  }

  async function send() {
    if (!actions || busy) return;
    setBusy(true);
    setDone('');
    const sending = { day, for: party, schedule: scheduleToSend(work), basedOn, ...(byStaff && { reason }) };
    // A request that got no answer may still have arrived, so it is not called refused.
    const answer = await (actions.send ?? postSchedule)(sending).catch(() => null);
    const receipt = answer && !answer.objections ? answer.result : null;
    if (receipt) editing.accepted(work, receipt.version);
    setRefused(answer?.objections ? { sent: work, objections: answer.objections } : null);
    setTaken(answer ? receipt : 'unknown');
    setBusy(false);
    if (answer) router.refresh();
  }

  return (
    <Card>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <p className="min-w-0 flex-1 basis-72 text-base [&_[role=timer]]:text-xl">
          <GateClock gates={view.gates} now={view.now} minutes={work.minutes} />
        </p>
        <p className="flex flex-wrap items-center gap-2 text-xs text-muted">
          {unsent && desk && (
            <span className={draftState === 'failed' ? 'font-medium text-bad' : undefined}>
              {say(`draft.${draftState}`)}
            </span>
          )}
          {unsent && <Badge tone="warn">{say('unsent')}</Badge>}
          {version > 0 ? (
            <Badge tone={unsent ? 'neutral' : 'good'}>{say('inForce', { version })}</Badge>
          ) : (
            !unsent && <Badge>{say('noVersion')}</Badge>
          )}
        </p>
        {editable && (
          <div className="flex gap-2">
            {unsent && <Button onClick={discard}>{say('discard')}</Button>}
            <Button
              look={unsent || version === 0 ? 'primary' : 'secondary'}
              disabled={!editing.process}
              aria-busy={busy}
              onClick={send}
            >
              {busy ? <LoaderCircle aria-hidden className="animate-spin" /> : <Send aria-hidden />}
              {say(byStaff ? 'enter' : 'submit')}
            </Button>
          </div>
        )}
      </div>
      {editable && byStaff && (
        <TextField
          name="reason"
          label={say('reason')}
          hint={say('reasonHint')}
          maxLength={500}
          value={reason}
          onChange={(event) => setReason(event.target.value)}
        />
      )}
      <EditorNotices
        view={view}
        editing={editing}
        refused={refused}
        taken={taken}
        sending={busy}
        editable={editable}
        goTo={goTo}
      />
      {firstOpenQuarter < quarters && (
        <Findings view={view} editing={editing} review={review} setting={setting} editable={editable} goTo={goTo} />
      )}
      <EditorGrid
        ref={grid}
        view={view}
        editing={editing}
        review={review}
        refused={refused}
        editable={editable}
        tools={
          actions && (
            <>
              <EditorTools
                view={view}
                desk={desk}
                editing={editing}
                actions={actions}
                onDone={setDone}
                onAdded={(key) =>
                  setTimeout(goTo, 0, key, (openFrom(firstOpenQuarter, work.minutes) * 15) / work.minutes)
                }
              />
              <span role="status" className="text-xs font-medium text-good">
                {done}
              </span>
            </>
          )
        }
      />
    </Card>
  );
}
