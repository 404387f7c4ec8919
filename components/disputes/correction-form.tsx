'use client';

import { GridField } from '../grid/grid-field';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';
import type { TypedClaim } from './sending';

interface Props {
  id: string;
  readings: (TypedClaim & { label: string; stored: string })[];
  max: number;
  words: Record<'caption' | 'stored' | 'claimed' | 'accepted' | 'save', string>;
  save(id: string, claims: TypedClaim[]): Promise<FormState>;
}

/** The party's values are offered. Staff change those that they find otherwise, and empty those that they refuse. */
export function CorrectionForm({ id, readings, max, words, save }: Props) {
  async function send(_: FormState, form: FormData): Promise<FormState> {
    const { accepted } = JSON.parse(String(form.get('grid'))) as { accepted: string[] };
    const claims = readings.flatMap(({ start, item, subject }, row) =>
      accepted[row] ? [{ start, item, subject, value: accepted[row] }] : [],
    );
    const state = await save(id, claims);
    if (state.status !== 'refused') return state;
    return { ...state, errors: [...new Set(state.errors.map(({ text }) => text))].map((text) => ({ text })) };
  }
  const claimed = readings.map(({ value }) => value);
  return (
    <Form action={send} submit={words.save} look="secondary">
      <GridField
        name="grid"
        caption={words.caption}
        rows={readings}
        defaultValues={{ accepted: claimed }}
        columns={[
          { key: 'stored', heading: words.stored, note: 'MWh', places: 6, cells: readings.map(({ stored }) => stored) },
          { key: 'claimed', heading: words.claimed, note: 'MWh', places: 6, cells: claimed },
          { key: 'accepted', heading: words.accepted, note: 'MWh', places: 6, max },
        ]}
      />
    </Form>
  );
}
