'use client';

import { Plus } from 'lucide-react';
import { useId } from 'react';
import type { ListedElement } from '@/lib/engine/grid/study/elements';
import { Button } from '../ui/button';
import { Card } from '../ui/card';
import { TextField } from '../ui/fields';
import { ListError, useStudyWords } from './form-parts';

export type SetAsideRow = Record<'element' | 'outage' | 'reason', string>;

/** A browser's list of suggestions grows slow beyond this. Any other name can still be typed. */
const MAX_SUGGESTIONS = 3000;

interface Props {
  rows: SetAsideRow[];
  monitored: ListedElement[];
  outages: string[];
  onChange(rows: SetAsideRow[]): void;
}

function Suggestions({ id, names }: { id: string; names: string[] }) {
  return (
    <datalist id={id}>
      {[...new Set(names)].slice(0, MAX_SUGGESTIONS).map((name) => (
        <option key={name} value={name} />
      ))}
    </datalist>
  );
}

export function SetAsideList({ rows, monitored, outages, onChange }: Props) {
  const { say } = useStudyWords();
  const id = useId();
  const bound = (index: number, key: keyof SetAsideRow) => ({
    name: `setAside.${index}.${key}`,
    value: rows[index]![key],
    autoComplete: 'off',
    onChange: ({ target }: { target: { value: string } }) =>
      onChange(rows.with(index, { ...rows[index]!, [key]: target.value })),
  });
  return (
    <Card title={say('setAside')} lead={say('setAsideLead')}>
      <ListError name="setAside" />
      {rows.map((_, index) => (
        <div key={index} className="grid items-start gap-4 lg:grid-cols-[1fr_1fr_1.5fr_auto]">
          <TextField {...bound(index, 'element')} label={say('limitOf')} list={`${id}-limits`} />
          <TextField {...bound(index, 'outage')} optional label={say('afterOutage')} list={`${id}-outages`} />
          <TextField {...bound(index, 'reason')} label={say('reason')} />
          <div className="lg:pt-6">
            <Button look="quiet" onClick={() => onChange(rows.toSpliced(index, 1))}>
              {say('remove')}
            </Button>
          </div>
        </div>
      ))}
      {rows.length > 0 && (
        <>
          <Suggestions
            id={`${id}-limits`}
            names={[...monitored.map((each) => each.id), ...monitored.flatMap(({ buses }) => buses)]}
          />
          <Suggestions id={`${id}-outages`} names={outages} />
        </>
      )}
      <Button onClick={() => onChange([...rows, { element: '', outage: '', reason: '' }])}>
        <Plus aria-hidden />
        {say('add')}
      </Button>
    </Card>
  );
}
