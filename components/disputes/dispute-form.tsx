'use client';

import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition } from 'react';
import { claimKey, targetKey, type ClaimTarget } from '@/lib/engine/corrections/claims';
import type { GridColumn, GridMark, GridValues } from '../grid/model';
import { PeriodGrid } from '../grid/period-grid';
import { useUndoable } from '../grid/use-undoable';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { TextAreaField, type Option } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';
import { Empty, Notice } from '../ui/status';
import type { FormWord } from './form-words';
import { FilesField } from './message-form';
import { PeriodPicker, TargetPicker, type PickerDay } from './pickers';
import { writePicks } from './picks';
import { claimIndexOf, sendWithFiles, type FileRules, type Preview, type TypedClaim } from './sending';
import { usePreview } from './use-preview';

interface Props {
  statementId: string;
  path: string;
  days: PickerDay[];
  targets: Option[];
  rows: { index: number; start: number; label: string }[];
  columns: (ClaimTarget & { label: string; stated: (string | null)[] })[];
  limits: { targets: number; value: number };
  files: FileRules;
  words: Record<FormWord, string>;
  preview(statementId: string, claims: TypedClaim[]): Promise<Preview>;
}

/** The chosen periods and inputs stand in the address. What is typed is kept by period, so it outlives a new choice. */
export function DisputeForm({
  statementId,
  path,
  days,
  targets,
  rows,
  columns,
  limits,
  files,
  words,
  preview: ask,
}: Props) {
  const router = useRouter();
  const typed = useUndoable<Record<string, string>>({});
  const [, startTransition] = useTransition();
  const [chosen, setChosen] = useOptimistic({ periods: rows.map(({ index }) => index), keys: columns.map(targetKey) });
  function choose(change: Partial<typeof chosen>) {
    const { periods, keys } = { ...chosen, ...change };
    startTransition(() => {
      setChosen({ periods, keys });
      router.replace(`${path}?${new URLSearchParams({ p: writePicks(periods), v: keys.join() })}`, { scroll: false });
    });
  }

  const cells = columns.flatMap(({ item, subject }) =>
    rows.map(({ start }, row) => {
      const key = claimKey({ item, subject, start });
      return { item, subject, start, row, key, column: targetKey({ item, subject }), value: typed.value[key] ?? '' };
    }),
  );
  const filled = cells.filter(({ value }) => value !== '');
  const claims = filled.map(({ item, subject, start, value }) => ({
    item,
    subject,
    value,
    start: new Date(start).toISOString(),
  }));
  const preview = usePreview(ask, statementId, claims, files.words.lost);
  const marks = (preview?.errors ?? []).flatMap((error): GridMark[] => {
    const cell = filled[claimIndexOf(error) ?? -1];
    return cell ? [{ column: cell.column, row: cell.row, message: error.text }] : [];
  });
  const objections = [...new Set(preview?.errors?.map(({ text }) => text))].slice(0, 5);

  const gridColumns = columns.flatMap(({ label: note, stated, ...target }): GridColumn[] => {
    const [key, signed] = [targetKey(target), target.item === 'price'];
    const rule = { note, places: 6, signed };
    return [
      { ...rule, key: `stated ${key}`, heading: words.stated, cells: stated.map((value) => value ?? '') },
      { ...rule, key, heading: words.own, max: limits.value, removable: true },
    ];
  });
  const values: GridValues = Object.fromEntries(
    columns.map(targetKey).map((key) => [key, cells.filter(({ column }) => column === key).map(({ value }) => value)]),
  );
  const change = (next: GridValues) =>
    typed.set({
      ...typed.value,
      ...Object.fromEntries(cells.map(({ key, column, row }) => [key, next[column]?.[row] ?? ''])),
    });

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const answer = await sendWithFiles(
      '/files/disputes',
      { statementId, claims, reason: form.get('reason') },
      form,
      files,
    );
    if ('id' in answer) {
      router.push(`/portal/disputes/${answer.id}`);
      return { status: 'done' };
    }
    const errors = answer.errors.map((error) => (error.field?.startsWith('claims') ? { text: error.text } : error));
    return {
      status: 'refused',
      errors: [...new Map(errors.map((error) => [error.field + error.text, error])).values()].slice(0, 8),
    };
  }

  return (
    <>
      <Card title={words.pick}>
        <PeriodPicker
          days={days}
          near={rows[0]?.index}
          words={words}
          onAdd={(more) => choose({ periods: [...chosen.periods, ...more] })}
        />
        <TargetPicker
          options={targets.filter(({ value }) => !chosen.keys.includes(value))}
          words={words}
          onAdd={chosen.keys.length < limits.targets ? (key) => choose({ keys: [...chosen.keys, key] }) : undefined}
        />
      </Card>
      <Card title={words.values} lead={words.valuesLead}>
        {rows.length > 0 && (
          <PeriodGrid
            caption={words.values}
            rows={rows}
            columns={gridColumns}
            values={values}
            onChange={columns.length > 0 ? change : undefined}
            history={typed}
            marks={marks}
            onRemoveColumn={(key) => choose({ keys: chosen.keys.filter((each) => each !== key) })}
            tools={
              <Button small onClick={() => choose({ periods: [] })}>
                {words.clear}
              </Button>
            }
          />
        )}
        {cells.length === 0 && <Notice tone="neutral">{words.chooseFirst}</Notice>}
      </Card>
      <Card title={words.effect} flush>
        <div aria-live="polite">
          {preview?.effect ?? (
            <Empty>{objections.join(' ') || (claims.length > 0 ? words.working : words.typeFirst)}</Empty>
          )}
        </div>
      </Card>
      <Card title={words.grounds}>
        <Form action={send} submit={words.send}>
          <TextAreaField name="reason" label={words.reason} />
          <FilesField {...files} />
          <p className="text-muted">{words.final}</p>
        </Form>
      </Card>
    </>
  );
}
