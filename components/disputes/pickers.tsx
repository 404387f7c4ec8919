'use client';

import { useState } from 'react';
import { Button } from '../ui/button';
import { SelectField, type Option } from '../ui/fields';

export interface PickerDay {
  label: string;
  periods: { index: number; label: string }[];
}

interface Props {
  days: PickerDay[];
  /** A period that is chosen already. Its day is offered first. */
  near?: number;
  words: Record<'day' | 'from' | 'until' | 'add', string>;
  onAdd(indexes: number[]): void;
}

export function PeriodPicker({ days, near, words, onAdd }: Props) {
  const [day, setDay] = useState(() =>
    Math.max(
      0,
      days.findIndex(({ periods }) => periods.some(({ index }) => index === near)),
    ),
  );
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

interface TargetProps {
  options: Option[];
  words: Record<'what' | 'addInput', string>;
  /** Absent once no more can be added. */
  onAdd?: (key: string) => void;
}

export function TargetPicker({ options, words, onAdd }: TargetProps) {
  const [picked, setPicked] = useState('');
  const key = options.find(({ value }) => value === picked)?.value ?? '';
  return (
    <div className="flex flex-wrap items-end gap-3">
      <SelectField
        name="target"
        label={words.what}
        options={options}
        value={key}
        onChange={({ target }) => setPicked(target.value)}
      />
      <Button disabled={!key || !onAdd} onClick={() => onAdd?.(key)}>
        {words.addInput}
      </Button>
    </div>
  );
}
