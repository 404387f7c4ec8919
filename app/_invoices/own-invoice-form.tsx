'use client';

import { useRouter } from 'next/navigation';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormState } from '@/components/ui/form-state';

interface Props {
  url: string;
  today: string;
  maxBytes: number;
  words: Record<
    'number' | 'issuedOn' | 'total' | 'totalHint' | 'file' | 'fileHint' | 'send' | 'noFile' | 'tooLarge' | 'lost',
    string
  >;
}

const FIELDS = ['number', 'issuedOn', 'total', 'nivf'];

export function OwnInvoiceForm({ url, today, maxBytes, words }: Props) {
  const router = useRouter();

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string): FormState => ({ status: 'refused', errors: [{ field: 'file', text }] });
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(words.noFile);
    if (file.size > maxBytes) return refused(words.tooLarge);
    const query = new URLSearchParams([['name', file.name], ...FIELDS.map((name) => [name, String(form.get(name))])]);
    try {
      const response = await fetch(`${url}?${query}`, { method: 'POST', body: file });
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
    <Form action={send} submit={words.send}>
      <FieldRow>
        <TextField name="number" label={words.number} />
        <TextField name="issuedOn" type="date" label={words.issuedOn} defaultValue={today} />
        <TextField name="total" inputMode="decimal" label={words.total} hint={words.totalHint} />
      </FieldRow>
      <TextField name="nivf" label="NIVF" optional />
      <TextField
        type="file"
        name="file"
        accept=".pdf,.png,.jpg,.jpeg"
        label={words.file}
        hint={words.fileHint}
        className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-1 file:mr-3 file:rounded file:border file:border-line file:bg-white file:px-2.5 file:py-0.5 file:font-medium aria-invalid:border-bad"
      />
    </Form>
  );
}
