import type { ReactNode } from 'react';
import type { ClaimTarget } from '@/lib/engine/corrections/claims';
import type { FormState } from '../ui/form-state';

export type TypedClaim = ClaimTarget & { start: string; value: string };

export type Objection = { field?: string; text: string };

export interface Preview {
  effect?: ReactNode;
  errors?: Objection[];
}

export interface FileRules {
  maxBytes: number;
  words: Record<'label' | 'hint' | 'tooLarge' | 'lost', string>;
}

/** The claim that an objection is about, by its place among those sent. */
export function claimIndexOf({ field }: Objection): number | null {
  const index = /^claims\.(\d+)\./.exec(field ?? '')?.[1];
  return index ? Number(index) : null;
}

/** Sends fields together with a form's files, so that either all of it is saved or none. */
export async function sendWithFiles(
  url: string,
  fields: object,
  form: FormData,
  { maxBytes, words }: FileRules,
): Promise<{ id: string } | Extract<FormState, { status: 'refused' }>> {
  const files = form.getAll('files').filter((file): file is File => file instanceof File && file.name !== '');
  if (files.reduce((size, file) => size + file.size, 0) > maxBytes) {
    return { status: 'refused', errors: [{ field: 'files', text: words.tooLarge }] };
  }
  const body = new FormData();
  body.set('fields', JSON.stringify(fields));
  for (const file of files) body.append('files', file);
  try {
    const response = await fetch(url, { method: 'POST', body });
    const answer = (await response.json()) as { id: string; errors: { field?: string; detail: string }[] };
    if (response.ok) return { id: answer.id };
    const errors = answer.errors.map(({ field, detail }) => ({
      field: field?.replace(/^files\..*/, 'files'),
      text: detail,
    }));
    return { status: 'refused', errors };
  } catch {
    return { status: 'refused', errors: [{ text: words.lost }] };
  }
}
