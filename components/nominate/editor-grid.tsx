import type { ReactNode, Ref } from 'react';
import { hasPower, mwhOf, mwValues } from '@/lib/engine/schedules/lines';
import { isFlow, MAX_MW, MW_PLACES, mwOf, nameOf } from '@/lib/engine/schedules/schedule';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { createFormat } from '@/lib/platform/i18n/format';
import { editor } from '@/lib/platform/i18n/messages/nominate/editor';
import type { GridColumn, GridMark } from '../grid/model';
import { markOf, showCell } from '../grid/numbers';
import { PeriodGrid } from '../grid/period-grid';
import type { GridHandle } from '../grid/use-selection';
import { useMessages } from '../live/use-messages';
import { useWords } from '../ui/words';
import type { Objection } from './answers';
import { periodLabels } from './periods';
import type { Review } from './review';
import { useSeriesNames } from './use-series-names';
import type { Editing } from './use-work';
import { openFrom, sortedKeys, withoutSeries, type Work } from './work';

export const BALANCE = 'balance';

export interface Refused {
  sent: Work;
  objections: Objection[];
}

export const rowOf = (view: ScheduleDay, { minutes }: Work, start: number): number =>
  Math.floor((start - startOfDay(view.day)) / (minutes * MINUTE_MS));

interface Props {
  view: ScheduleDay;
  editing: Editing;
  review: Review;
  refused: Refused | null;
  editable: boolean;
  tools: ReactNode;
  ref: Ref<GridHandle>;
}

/** The day's series, then any rights that vary, then the balance. Those stand last so that a pasted block fits. */
export function EditorGrid({ view, editing, review, refused, editable, tools, ref }: Props) {
  const say = useMessages(editor);
  const seriesName = useSeriesNames();
  const { locale } = useWords();
  const mw = (value: string): string => showCell(value, markOf(locale));
  const { work } = editing;
  const { rights, freeBorders, inForce } = view.facts;
  const keys = sortedKeys(Object.keys(work.values));
  const firstOpen = openFrom(editing.firstOpenQuarter, work.minutes);
  const rows = periodLabels(view.day, work.minutes, createFormat(locale)).map((label, row) => ({
    label,
    locked: (row * work.minutes) / 15 < firstOpen,
  }));

  const rightsVary = (key: string): boolean => new Set(rights[key]).size > 1;
  function noteOf(key: string): string | undefined {
    const { kind, counterparty } = nameOf(key);
    if (!isFlow(kind)) return view.counterparties.find(({ code }) => code === counterparty)?.name;
    if (freeBorders.includes(counterparty)) return say('rights.free');
    if (rightsVary(key)) return say('rights.vary');
    return hasPower(rights[key]) ? say('rights.held', { mw: mw(mwOf(rights[key]?.[0] ?? 0)) }) : say('rights.none');
  }

  const columns: GridColumn[] = [
    ...keys.map((key) => ({
      key,
      heading: seriesName(key),
      note: noteOf(key),
      places: MW_PLACES,
      max: MAX_MW,
      total: mwhOf(review.lines[key] ?? []),
      removable: !hasPower(inForce[key]?.slice(0, firstOpen)),
    })),
    ...keys.filter(rightsVary).map((key) => ({
      key: `rights ${key}`,
      heading: say('rights.column'),
      note: seriesName(key),
      cells: mwValues(rights[key] ?? [], work.minutes),
    })),
    { key: BALANCE, heading: say('balance'), note: say('balanceNote'), cells: review.balanceMw, pinned: true },
  ];

  const live: GridMark[] = [
    ...review.beyondRights.map(({ key, row, mw: held }) => ({
      column: key,
      row,
      message: say('rights.beyond', { mw: mw(held) }),
    })),
    ...review.unbalancedRows.map((row) => {
      const off = review.balanceMw[row] ?? '0';
      const message = say(off.startsWith('-') ? 'short' : 'long', { mw: mw(off.replace('-', '')) });
      return { column: BALANCE, row, message };
    }),
  ];
  // An objection stays on its cell until that cell is changed.
  const objected = (refused?.sent.minutes === work.minutes ? refused.objections : []).flatMap(
    ({ field, periods, text }) => {
      if (!field) return [];
      return (periods?.map((start) => rowOf(view, work, start)) ?? rows.map((_, row) => row))
        .filter((row) => work.values[field]?.[row] === refused?.sent.values[field]?.[row])
        .filter((row) => !live.some((mark) => mark.column === field && mark.row === row))
        .map((row) => ({ column: field, row, message: text }));
    },
  );
  const apart = review.mismatches.flatMap(({ key, findings }) =>
    findings.map(({ row, mw: theirs }): GridMark => {
      const message = say('theyDeclare', { other: nameOf(key).counterparty, mw: mw(theirs) });
      return { column: key, row, tone: 'warn', message, aside: `≠ ${mw(theirs)}` };
    }),
  );

  return (
    <PeriodGrid
      ref={ref}
      caption={say('caption')}
      rowHeading={say('rowHeading')}
      totalHeading={say('totalHeading')}
      rows={rows}
      columns={columns}
      values={work.values}
      marks={[...live, ...objected, ...apart]}
      history={editing}
      tools={editable && tools}
      onChange={editable ? (values) => editing.set({ ...work, values }) : undefined}
      onRemoveColumn={editable ? (key) => editing.set(withoutSeries(work, key)) : undefined}
    />
  );
}
