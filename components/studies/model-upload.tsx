'use client';

import { useRouter } from 'next/navigation';
import { FieldRow, SelectField, TextField, type Option } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';

/** What the route answers, already in the reader's language. */
export interface UploadAnswer {
  id?: string;
  errors?: { code: string; field?: string; detail: string }[];
}

interface Props {
  months: Option[];
  month: string;
  maxBytes: number;
  words: Record<'name' | 'month' | 'files' | 'hint' | 'submit' | 'tooLarge' | 'lost', string>;
}

export function ModelUpload({ months, month, maxBytes, words }: Props) {
  const router = useRouter();

  async function send(_: FormState, body: FormData): Promise<FormState> {
    const size = body.getAll('files').reduce((total, file) => total + (file instanceof File ? file.size : 0), 0);
    if (size > maxBytes) return { status: 'refused', errors: [{ field: 'files', text: words.tooLarge }] };
    try {
      const { id, errors } = (await (
        await fetch('/files/studies/models', { method: 'POST', body })
      ).json()) as UploadAnswer;
      if (errors) return { status: 'refused', errors: errors.map(({ field, detail }) => ({ field, text: detail })) };
      router.push(`/operator/studies/models/${id}`);
      return { status: 'done' };
    } catch {
      return { status: 'refused', errors: [{ text: words.lost }] };
    }
  }

  return (
    <Form action={send} submit={words.submit}>
      <FieldRow>
        <TextField name="name" label={words.name} autoComplete="off" />
        <SelectField name="month" label={words.month} options={months} defaultValue={month} blank={false} />
      </FieldRow>
      <TextField
        multiple
        type="file"
        name="files"
        label={words.files}
        hint={words.hint}
        className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-6 file:mr-3 file:rounded-md file:border file:border-line file:bg-white file:px-3 file:py-1.5 file:font-medium aria-invalid:border-bad"
      />
    </Form>
  );
}
