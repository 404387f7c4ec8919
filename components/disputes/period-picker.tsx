'use client';

import { useState } from 'react';
import { Button } from '../ui/button';
import { SelectField } from '../ui/fields';

export interface PickerDay {
  label: string;
  periods: { index: number; label: string }[];
}

interface Props {
  days: PickerDay[];
  words: Record<'day' | 'from' | 'until' | 'add', string>;
  onAdd(indexes: number[]): void;
}

export function PeriodPicker({ days, words, onAdd }: Props) {
  const [day, setDay] = useState(0);
  const [range, setRange] = useState<{ from?: number; until?: number }>({});
  const periods = days[day]?.periods ?? [];
  const { from = 0, until = periods.length - 1 } = range;
  const optionsOf = (all: { label: string }[]) => all.map(({ label }, place) => ({ value: String(place), label }));
  const edge = (name: 'from' | 'until', value: number) => (
    <SelectField
      name={name}
      label={words[name]}
      blank={false}
      options={optionsOf(periods)}
      value={value}
      onChange={({ target }) => setRange({ ...range, [name]: Number(target.value) })}
    />
  );
  const chosen = periods.slice(Math.min(from, until), Math.max(from, until) + 1);
  return (
    <div className="flex flex-wrap items-end gap-3">
      <SelectField
        name="day"
        label={words.day}
        blank={false}
        options={optionsOf(days)}
        value={day}
        onChange={({ target }) => {
          setDay(Number(target.value));
          setRange({});
        }}
      />
      {edge('from', from)}
      {edge('until', until)}
      <Button onClick={() => onAdd(chosen.map(({ index }) => index))}>{words.add}</Button>
    </div>
  );
}
