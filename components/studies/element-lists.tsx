'use client';

import { useState } from 'react';
import type { ListedElement } from '@/lib/engine/grid/study/elements';
import { Card } from '../ui/card';
import { Aside, Table } from '../ui/table';
import { CHECKBOX, ListError, useStudyWords } from './form-parts';

export const LISTS = ['planned', 'outages', 'monitored'] as const;
export type Lists = Record<(typeof LISTS)[number], ReadonlySet<string>>;

const MAX_SHOWN = 100;
const TIES = '*';

interface Props {
  elements: ListedElement[];
  zones: string[];
  lists: Lists;
  onChange(list: keyof Lists, ids: ReadonlySet<string>): void;
}

export function ElementLists({ elements, zones, lists, onChange }: Props) {
  const { say, number } = useStudyWords();
  const [text, setText] = useState('');
  const [within, setWithin] = useState('');
  const wanted = text.trim().toLowerCase();
  const matching = elements.filter(
    ({ id, name, tie, zones: own }) =>
      (within === '' || (within === TIES ? tie : own.includes(within))) &&
      `${id} ${name}`.toLowerCase().includes(wanted),
  );

  /** A row is one element, or `null` for all that were found. */
  function box(list: keyof Lists, row: ListedElement | null) {
    const ids = (row ? [row] : matching).map(({ id }) => id);
    function toggle(on: boolean): void {
      const next = new Set(lists[list]);
      for (const id of ids) next[on ? 'add' : 'delete'](id);
      onChange(list, next);
    }
    const isOut = list !== 'planned' && row !== null && lists.planned.has(row.id);
    return (
      <input
        type="checkbox"
        className={CHECKBOX}
        aria-label={`${say(`lists.${list}`)}: ${row?.id ?? say('allFound')}`}
        disabled={isOut}
        checked={!isOut && ids.every((id) => lists[list].has(id))}
        onChange={({ target }) => toggle(target.checked)}
      />
    );
  }
  const count = (list: keyof Lists): number =>
    [...lists[list]].filter((id) => list === 'planned' || !lists.planned.has(id)).length;

  return (
    <Card flush title={say('elements')} lead={say('elementsLead')}>
      <div className="space-y-3 border-b border-line px-4 py-3">
        <div className="flex flex-wrap gap-2">
          <input
            type="search"
            className="control max-w-xs"
            aria-label={say('find')}
            placeholder={say('find')}
            value={text}
            onChange={({ target }) => setText(target.value)}
            // Enter would start the study.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
          <select
            className="control max-w-64"
            aria-label={say('zone')}
            value={within}
            onChange={({ target }) => setWithin(target.value)}
          >
            <option value="">{say('allZones')}</option>
            <option value={TIES}>{say('tiesOnly')}</option>
            {zones.map((zone) => (
              <option key={zone}>{zone}</option>
            ))}
          </select>
        </div>
        {matching.length > MAX_SHOWN && (
          <p className="text-muted">{say('firstShown', { shown: MAX_SHOWN, count: number(matching.length) })}</p>
        )}
        {LISTS.map((list) => (
          <ListError key={list} name={list} />
        ))}
      </div>
      <div className="max-h-[32rem] overflow-y-auto">
        <Table<{ id: string; element: ListedElement | null }>
          caption={say('elements')}
          empty={say('noneFound')}
          rows={
            matching.length === 0
              ? []
              : [null, ...matching.slice(0, MAX_SHOWN)].map((element) => ({ id: element?.id ?? TIES, element }))
          }
          columns={[
            {
              heading: say('element'),
              cell: ({ element }) =>
                element ? (
                  <>
                    {element.id}
                    {element.name && <Aside>{element.name}</Aside>}
                  </>
                ) : (
                  <b className="font-semibold">{`${say('allFound')} (${number(matching.length)})`}</b>
                ),
            },
            {
              heading: say('kind'),
              cell: ({ element }) => element && say(`kinds.${element.tie ? 'tie' : element.kind}`),
            },
            {
              heading: say('zone'),
              cell: ({ element }) => [...new Set(element?.zones)].map((zone) => zone ?? 'X').join('–'),
            },
            { heading: 'kV', numeric: true, cell: ({ element }) => (element?.kv ? number(element.kv) : '') },
            ...LISTS.map((list) => ({
              heading: `${say(`lists.${list}`)} (${number(count(list))})`,
              numeric: true,
              cell: ({ element }: { element: ListedElement | null }) => box(list, element),
            })),
          ]}
        />
      </div>
    </Card>
  );
}
