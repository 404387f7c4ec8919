'use client';

import type { ClipboardEvent } from 'react';
import type { StudyChoices } from '@/lib/market/studies/read-models';
import { Card } from '../ui/card';
import { useFieldError } from '../ui/form';
import { Aside, Table } from '../ui/table';
import { ListError, useStudyWords } from './form-parts';

type Unit = StudyChoices['units'][number];

interface Props {
  units: Unit[];
  /** As typed, by unit. */
  costs: ReadonlyMap<string, string>;
  onChange(costs: ReadonlyMap<string, string>): void;
}

/** An empty cell keeps the model's own cost, which shows faintly. */
function CostCell({ units, costs, onChange, index }: Props & { index: number }) {
  const { say, number } = useStudyWords();
  const { id, cost } = units[index]!;
  const error = useFieldError(`costs.${index}.cost`);
  const fillFromHere = (texts: string[]): void =>
    onChange(
      new Map([
        ...costs,
        ...units.slice(index, index + texts.length).map((unit, at) => [unit.id, texts[at]!] as const),
      ]),
    );
  function paste(event: ClipboardEvent): void {
    const lines = event.clipboardData
      .getData('text')
      .replace(/\r?\n$/, '')
      .split(/\r?\n/);
    if (lines.length < 2) return;
    event.preventDefault();
    fillFromHere(lines);
  }
  return (
    <>
      <input
        className="control ml-auto max-w-32 text-right"
        inputMode="decimal"
        aria-label={`${say('cost')}: ${id}`}
        aria-invalid={error ? true : undefined}
        placeholder={cost === null ? undefined : number(cost, 2)}
        value={costs.get(id) ?? ''}
        onChange={({ target }) => fillFromHere([target.value])}
        onPaste={paste}
      />
      {error && <span className="block text-xs font-medium text-bad">{error}</span>}
    </>
  );
}

export function UnitCosts(props: Props) {
  const { say, number } = useStudyWords();
  return (
    <Card title={say('costs')} lead={say('costsLead')}>
      <ListError name="costs" />
      <div className="-mx-4 max-h-[32rem] overflow-y-auto">
        <Table
          caption={say('costs')}
          rows={props.units.map((unit, index) => ({ ...unit, index }))}
          columns={[
            {
              heading: say('unit'),
              cell: ({ id, name }) => (
                <>
                  {id}
                  {name && <Aside>{name}</Aside>}
                </>
              ),
            },
            { heading: say('zone'), cell: ({ zone }) => zone },
            { heading: say('output'), numeric: true, cell: ({ mw }) => number(mw, 0) },
            { heading: say('capacity'), numeric: true, cell: ({ maxMw }) => (maxMw === null ? '–' : number(maxMw, 0)) },
            { heading: say('cost'), numeric: true, cell: ({ index }) => <CostCell {...props} index={index} /> },
          ]}
        />
      </div>
    </Card>
  );
}
