'use client';

import { useMemo, useState } from 'react';
import type { NtcBasis } from '@/lib/engine/capacity/terms';
import { listedByMethod, type Sides } from '@/lib/engine/grid/study/elements';
import { SHIFT_METHODS, type ShiftMethod } from '@/lib/engine/grid/study/shift';
import { STUDY_DEFAULTS, STUDY_LISTS, type StudySettings } from '@/lib/engine/grid/study/study';
import type { StudyChoices } from '@/lib/market/studies/read-models';
import type { StudyInput } from '@/lib/market/studies/study-fields';
import { Card } from '../ui/card';
import { FieldRow, SelectField, TextField } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';
import { ElementLists, LISTS, type Lists } from './element-lists';
import { useStudyWords } from './form-parts';
import { SetAsideList } from './set-aside-list';
import { SideChoice } from './side-choice';
import { UnitCosts } from './unit-costs';

type Days = Record<'firstDay' | 'lastDay', string>;

interface Props {
  choices: StudyChoices;
  /** The whole period of each basis. */
  periods: Record<NtcBasis, Days>;
  /** A study of the same model to start from. */
  earlier: (Days & { border: string; basis: NtcBasis; settings: StudySettings }) | null;
  start(input: StudyInput): Promise<FormState>;
}

export function StudyForm({ choices: { model, borders, zones, elements, units }, periods, earlier, start }: Props) {
  const { say, number } = useStudyWords();
  const before = earlier?.settings;
  const tiesOf = ({ home, code }: StudyChoices['borders'][number]): number =>
    elements.filter((element) => element.zones.includes(home) && element.zones.includes(code)).length;
  /** Unless one is named, the border that the model holds the most of. */
  const borderOf = (code?: string) =>
    borders.find((each) => each.code === code) ?? borders.toSorted((a, b) => tiesOf(b) - tiesOf(a))[0]!;
  const sidesOf = ({ home, code }: StudyChoices['borders'][number]): Sides => [
    zones.filter((zone) => zone === home),
    zones.filter((zone) => zone === code),
  ];
  const [border, setBorder] = useState(() => borderOf(earlier?.border));
  const [basis, setBasis] = useState(earlier?.basis ?? 'monthly');
  const [sides, setSides] = useState(before?.sides ?? sidesOf(border));
  const [method, setMethod] = useState(before?.method ?? 'reserve');
  const [setAside, changeSetAside] = useState(
    (before?.setAside ?? []).map((row) => ({ ...row, outage: row.outage ?? '' })),
  );
  const [costs, setCosts] = useState<ReadonlyMap<string, string>>(
    new Map(before?.costs.map(({ unit, cost }) => [unit, `${cost}`])),
  );
  // A list follows the sides until staff change it.
  const [chosen, setChosen] = useState<Partial<Lists>>(
    before ? Object.fromEntries(LISTS.map((list) => [list, new Set(before[list])])) : {},
  );
  const usual = useMemo(() => new Set(listedByMethod(elements, sides.flat())), [elements, sides]);
  const lists: Lists = { planned: new Set(), outages: usual, monitored: usual, ...chosen };
  const shifted = method === 'merit' ? units.filter(({ zone }) => sides.flat().includes(zone ?? '')) : [];
  const days = earlier?.basis === basis ? earlier : periods[basis];

  async function send(_: FormState, form: FormData): Promise<FormState> {
    // A longer list would pass the size that the server reads at all.
    const errors = LISTS.filter((list) => lists[list].size > STUDY_LISTS[list]).map((list) => ({
      field: list,
      text: say('tooMany', { list: say(`lists.${list}`), limit: number(STUDY_LISTS[list]) }),
    }));
    if (errors.length > 0) return { status: 'refused', errors };
    return start({
      ...(Object.fromEntries(form) as Days & { border: string }),
      ...{ modelId: model.id, basis, method, sides: [[...sides[0]], [...sides[1]]], setAside },
      ...{ planned: [...lists.planned], outages: [...lists.outages], monitored: [...lists.monitored] },
      costs: shifted.map(({ id }) => ({ unit: id, cost: costs.get(id) })),
    });
  }

  const figure = (name: keyof typeof STUDY_DEFAULTS) => ({
    ...{ name, label: say(name), inputMode: 'decimal' as const, autoComplete: 'off' },
    defaultValue: before?.[name] ?? STUDY_DEFAULTS[name],
  });
  const agreedTrm = before && border.code === earlier.border && before.trmMw !== border.trmMw ? before.trmMw : '';

  return (
    <Form action={send} submit={say('run')}>
      <Card title={say('what')}>
        <FieldRow>
          <SelectField
            name="border"
            label={say('border')}
            blank={false}
            options={borders.map(({ code, home, operator }) => ({
              value: code,
              label: `${home}–${code} (${operator})`,
            }))}
            value={border.code}
            onChange={({ target }) => {
              setBorder(borderOf(target.value));
              setSides(sidesOf(borderOf(target.value)));
            }}
          />
          <SelectField
            name="basis"
            label={say('basis')}
            hint={say('basisHint')}
            blank={false}
            options={(['monthly', 'yearly'] as const).map((value) => ({ value, label: say(`bases.${value}`) }))}
            value={basis}
            onChange={({ target }) => setBasis(target.value as NtcBasis)}
          />
          {(['firstDay', 'lastDay'] as const).map((name) => (
            <TextField key={basis + name} type="date" name={name} label={say(name)} defaultValue={days[name]} />
          ))}
        </FieldRow>
        <TextField optional name="note" label={say('note')} autoComplete="off" />
      </Card>

      <Card title={say('shift')}>
        <SideChoice zones={zones} sides={sides} onChange={setSides} />
        <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
          <SelectField
            name="method"
            label={say('method')}
            hint={say(`methodHints.${method}`)}
            blank={false}
            options={SHIFT_METHODS.map((value) => ({ value, label: say(`methods.${value}`) }))}
            value={method}
            onChange={({ target }) => setMethod(target.value as ShiftMethod)}
          />
          <TextField {...figure('stepMw')} hint={say('stepHint')} />
          <TextField
            optional
            name="baseExchangeMw"
            label={say('baseExchangeMw')}
            hint={say('exchangeHint')}
            autoComplete="off"
            defaultValue={before?.baseExchangeMw ?? ''}
          />
          <TextField {...figure('minPu')} hint={say('puHint')} />
          <TextField {...figure('maxPu')} />
          <TextField
            optional
            key={border.code}
            name="trmMw"
            label={say('trmMw')}
            hint={say('trmHint', { mw: number(border.trmMw) })}
            inputMode="numeric"
            autoComplete="off"
            defaultValue={agreedTrm}
          />
        </div>
      </Card>

      {method === 'merit' && <UnitCosts units={shifted} costs={costs} onChange={setCosts} />}
      <ElementLists
        elements={elements}
        zones={zones}
        lists={lists}
        onChange={(list, ids) => setChosen({ ...chosen, [list]: ids })}
      />
      <SetAsideList
        rows={setAside}
        monitored={elements.filter(({ id }) => lists.monitored.has(id))}
        outages={[...lists.outages]}
        onChange={changeSetAside}
      />
    </Form>
  );
}
