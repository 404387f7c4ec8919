'use client';

import { useRouter } from 'next/navigation';
import { FieldRow, SelectField, TextField, type Option } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';

interface Props {
  /** The route that takes the file. */
  url: string;
  /** Left out where all files are of one kind. */
  kinds?: Option[];
  maxBytes: number;
  words: Record<'file' | 'hint' | 'kind' | 'attach' | 'attached' | 'noFile' | 'tooLarge' | 'lost', string>;
}

export function AttachmentForm({ url, kinds, maxBytes, words }: Props) {
  const router = useRouter();

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string): FormState => ({ status: 'refused', errors: [{ field: 'file', text }] });
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(words.noFile);
    if (file.size > maxBytes) return refused(words.tooLarge);
    const query = new URLSearchParams({ name: file.name, kind: String(form.get('kind') ?? '') });
    try {
      const response = await fetch(`${url}?${query}`, { method: 'POST', body: file });
      if (!response.ok) return refused(((await response.json()) as { detail: string }).detail);
    } catch {
      return refused(words.lost);
    }
    router.refresh();
    return { status: 'done', notice: words.attached };
  }

  return (
    <Form action={send} submit={words.attach} look="secondary" resets>
      <FieldRow>
        {kinds && <SelectField name="kind" label={words.kind} options={kinds} blank={false} />}
        <TextField
          type="file"
          name="file"
          accept=".pdf,.png,.jpg,.jpeg"
          label={words.file}
          hint={words.hint}
          className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-1 file:mr-3 file:rounded file:border file:border-line file:bg-white file:px-2.5 file:py-0.5 file:font-medium aria-invalid:border-bad"
        />
      </FieldRow>
    </Form>
  );
}
