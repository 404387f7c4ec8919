import { useMemo, useState } from 'react';
import { openingAt } from '@/lib/engine/schedules/gates';
import { changedKeys, hasPower } from '@/lib/engine/schedules/lines';
import { keyOf } from '@/lib/engine/schedules/schedule';
import { periodCount } from '@/lib/engine/time/market-time';
import type { DraftDesk } from '@/lib/market/drafts/drafts';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { useUndoable } from '../grid/use-undoable';
import { useMarketTime } from '../live/market-now';
import { differsFrom, linesOfWork, withClosedPeriods, withSeries, workOf, type Work } from './work';

/** The version in force. A day without one starts with the columns that it is likely to need. */
function startOf({ day, inForce, theirs, facts }: ScheduleDay, usual: readonly string[]): Work {
  if (inForce?.schedule.series.length) return workOf(inForce.schedule);
  const held = Object.keys(facts.rights).filter((key) => hasPower(facts.rights[key]));
  const keys = usual.length > 0 ? usual : ['generation:', 'consumption:', ...held];
  return withSeries({ minutes: 60, values: {} }, [...keys, ...theirs.series.map(keyOf)], periodCount(day, 15));
}

/** The version that the work builds on. The values of an older one are not at hand. */
function baseOf({ inForce, facts }: ScheduleDay, draft: DraftDesk['draft']) {
  const version = draft?.basedOn ?? inForce?.version ?? 0;
  return { version, lines: version === (inForce?.version ?? 0) ? facts.inForce : null };
}

/** The editor's work, and how it stands to the gates and to versions that arrive from elsewhere. */
export function useWork(view: ScheduleDay, draft: DraftDesk['draft'], usual: readonly string[]) {
  const { gates, facts, now } = view;
  const version = view.inForce?.version ?? 0;
  const quarters = periodCount(view.day, 15);
  const history = useUndoable(() => (draft ? workOf(draft.schedule) : startOf(view, usual)));
  const [base, setBase] = useState(() => baseOf(view, draft));
  const [touched, setTouched] = useState(false);
  const [lastDraft, setLastDraft] = useState(() => JSON.stringify(draft));

  // Back restores a page with the draft as it was then. Until the user types, the server's draft is the one to show.
  const serverDraft = touched ? lastDraft : JSON.stringify(draft);
  if (serverDraft !== lastDraft) {
    setLastDraft(serverDraft);
    history.reset(draft ? workOf(draft.schedule) : startOf(view, usual));
    setBase(baseOf(view, draft));
  }

  const opening = (marketMs: number) => openingAt(gates, marketMs, 15, facts.sender);
  const phase = useMarketTime(now, (marketMs) => opening(marketMs).phase);
  const process = useMarketTime(now, (marketMs) => opening(marketMs).process ?? '');
  const firstOpen = useMarketTime(now, (marketMs) => opening(marketMs).firstOpen);
  // While a gate has yet to open, the whole day can be prepared.
  const firstOpenQuarter = phase === 'notOpen' || phase === 'between' ? 0 : firstOpen;

  // A receipt comes before the page has been read again.
  const inForce = base.version > version && base.lines ? base.lines : facts.inForce;
  const typed = history.value;
  const work = useMemo(
    () => withClosedPeriods(typed, inForce, quarters, firstOpenQuarter),
    [typed, inForce, quarters, firstOpenQuarter],
  );
  const unsent = useMemo(() => differsFrom(work, inForce), [work, inForce]);
  const tooLate = useMemo(() => changedKeys(linesOfWork(typed), linesOfWork(work)).length > 0, [typed, work]);

  const rebase = () => setBase({ version, lines: facts.inForce });
  if (base.version < version && serverDraft === lastDraft) {
    const unedited = base.lines !== null && !differsFrom(typed, base.lines);
    if (unedited && (unsent || tooLate)) history.reset(startOf(view, usual));
    if (unedited || !unsent) rebase();
  }

  function touching<Args extends unknown[]>(step: (...args: Args) => void) {
    return (...args: Args) => {
      setTouched(true);
      step(...args);
    };
  }

  return {
    work,
    quarters,
    phase,
    process,
    firstOpenQuarter,
    /** It differs from the version in force. */
    unsent,
    /** Some of what was typed lies in periods that have since closed. */
    tooLate,
    /** Another version came in while there were unsent changes. */
    overtaken: base.version < version,
    basedOn: base.version,
    /** The number of the version in force; 0 for none. */
    version: Math.max(version, base.version),
    touched,
    set: touching((next: Work) => history.set(withClosedPeriods(next, inForce, quarters, firstOpenQuarter))),
    undo: history.undo && touching(history.undo),
    redo: history.redo && touching(history.redo),
    keepOwn: touching(rebase),
    discard: touching(() => {
      history.set(startOf(view, usual));
      rebase();
    }),
    accepted: touching((sent: Work, as: number) => setBase({ version: as, lines: linesOfWork(sent) })),
  };
}

export type Editing = ReturnType<typeof useWork>;
