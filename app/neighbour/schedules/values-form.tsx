'use client';

import { CopyCheck } from 'lucide-react';
import { useState } from 'react';
import type { GridMark, GridRow, GridValues } from '@/components/grid/model';
import { PeriodGrid } from '@/components/grid/period-grid';
import { useUndoable } from '@/components/grid/use-undoable';
import { useMessages } from '@/components/live/use-messages';
import { Button } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { useWords } from '@/components/ui/words';
import { kwOf, nameOf } from '@/lib/engine/schedules/schedule';
import type { PeriodMinutes } from '@/lib/engine/time/market-time';
import { formatNumber } from '@/lib/platform/i18n/format-number';
import { editor } from '@/lib/platform/i18n/messages/exchange/editor';
import { sendBorderValues } from './actions';
import { flowColumns, type FlowNames } from './flow-columns';

interface Props {
  day: string;
  minutes: PeriodMinutes;
  rows: GridRow[];
  /** In force, and its number: 0 for none. */
  ours: GridValues;
  version: number;
  /** What the parties declare. */
  theirs: GridValues;
  parties: { code: string; name: string }[];
  names: FlowNames;
}

const kwAt = (values: GridValues, key: string, row: number) => kwOf(values[key]?.[row] || '0');

export function ValuesForm({ day, minutes, rows, ours, version, theirs, parties, names }: Props) {
  const say = useMessages(editor);
  const { locale } = useWords();
  const history = useUndoable(ours);
  const [base, setBase] = useState({ version, ours });
  const { value: values } = history;
  const keys = [...new Set([...Object.keys(values), ...Object.keys(theirs)])];
  const blank = rows.map(() => '');
  const isOpen = rows.some(({ locked }) => !locked);

  const isSame = (other: GridValues) =>
    [...keys, ...Object.keys(other)].every((key) =>
      rows.every((_, row) => kwAt(values, key, row) === kwAt(other, key, row)),
    );
  function loadInForce() {
    setBase({ version, ours });
    history.reset(ours);
  }
  // A newer version replaces what is on the screen only where no typing would be lost.
  if (version !== base.version && (isSame(base.ours) || isSame(ours))) loadInForce();

  const marks = keys.flatMap((column) =>
    rows.flatMap((_, row): GridMark | [] => {
      const own = kwAt(values, column, row);
      if (own === null || own === kwAt(theirs, column, row)) return [];
      const mw = formatNumber(locale, theirs[column]?.[row] ?? '0');
      return { column, row, tone: 'warn', aside: mw, message: say('declared', { mw }) };
    }),
  );

  function takeTheirs() {
    const taken = (key: string) => rows.map(({ locked }, row) => (locked ? values : theirs)[key]?.[row] ?? '0');
    history.set(Object.fromEntries(keys.map((key) => [key, taken(key)])));
  }

  function send() {
    const series = keys.map((key) => ({ ...nameOf(key), mw: rows.map((_, row) => values[key]?.[row] || '0') }));
    const used = series.filter(({ mw }) => mw.some((cell) => kwOf(cell) !== 0));
    return sendBorderValues({ day, schedule: { minutes, series: used }, basedOn: base.version });
  }

  const tools = (
    <>
      <select
        aria-label={say('add')}
        value=""
        onChange={({ target }) => history.set({ ...values, [target.value]: blank })}
        className="control min-h-7 max-w-56 py-0 text-xs"
      >
        <option value="">{say('add')}</option>
        {(['import', 'export'] as const).map((kind) => (
          <optgroup key={kind} label={names[kind]}>
            {parties
              .filter(({ code }) => !keys.includes(`${kind}:${code}`))
              .map(({ code, name }) => (
                <option key={code} value={`${kind}:${code}`}>{`${code}, ${name}`}</option>
              ))}
          </optgroup>
        ))}
      </select>
      {marks.some(({ row }) => !rows[row]?.locked) && (
        <Button small onClick={takeTheirs}>
          <CopyCheck aria-hidden />
          {say('take')}
        </Button>
      )}
    </>
  );
  const choices = (
    <div className="flex gap-2">
      <Button small onClick={loadInForce}>
        {say('load')}
      </Button>
      <Button small onClick={() => setBase({ version, ours })}>
        {say('keep')}
      </Button>
    </div>
  );

  return (
    <>
      {version !== base.version && (
        <Notice tone="warn" action={choices}>
          {say('newer', { version: String(version) })}
        </Notice>
      )}
      {keys.length === 0 && <Notice tone="neutral">{say(isOpen ? 'noFlowsYet' : 'noFlows')}</Notice>}
      <PeriodGrid
        caption={say('caption')}
        rowHeading={say('period')}
        rows={rows}
        columns={flowColumns(keys, values, rows.length, names)}
        values={values}
        marks={marks}
        {...(isOpen && { onChange: history.set, history, tools })}
      />
      {isOpen && <Form action={send} submit={say('send')} />}
    </>
  );
}
