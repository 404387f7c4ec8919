'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { TextField } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';

interface Props {
  partyId: string;
  maxBytes: number;
  words: Record<'file' | 'hint' | 'submit' | 'noFile' | 'tooLarge' | 'lost', string>;
  children: ReactNode;
}

/** The document is the request's body, and the other fields go in its address. */
export function InstrumentForm({ partyId, maxBytes, words, children }: Props) {
  const router = useRouter();

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string): FormState => ({ status: 'refused', errors: [{ field: 'file', text }] });
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(words.noFile);
    if (file.size > maxBytes) return refused(words.tooLarge);
    const fields = [...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
    const query = new URLSearchParams([...fields, ['name', file.name]]);
    try {
      const response = await fetch(`/files/guarantees?${query}`, { method: 'POST', body: file });
      if (!response.ok) {
        const { errors } = (await response.json()) as { errors: { field?: string; detail: string }[] };
        const marked = errors.map(({ field, detail }) => ({ field: field === 'name' ? 'file' : field, text: detail }));
        return { status: 'refused', errors: marked };
      }
    } catch {
      return refused(words.lost);
    }
    router.refresh();
    return { status: 'done' };
  }

  return (
    <Form action={send} submit={words.submit} hidden={{ partyId }}>
      {children}
      <TextField type="file" name="file" accept=".pdf,.png,.jpg,.jpeg" label={words.file} hint={words.hint} />
    </Form>
  );
}
