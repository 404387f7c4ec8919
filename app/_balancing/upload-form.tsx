'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormState } from '@/components/ui/form-state';

interface Props {
  /** The route that takes the file. */
  path?: string;
  hidden: Record<string, string>;
  maxBytes: number;
  words: Record<'file' | 'hint' | 'send' | 'noFile' | 'tooLarge' | 'lost', string>;
  /** The fields that settle an ambiguous file. */
  children: ReactNode;
}

const MAX_SHOWN_FAULTS = 10;

export function UploadForm({ path = '/files/set-points', hidden, maxBytes, words, children }: Props) {
  const router = useRouter();

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string, field?: string): FormState => ({ status: 'refused', errors: [{ field, text }] });
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(words.noFile, 'file');
    if (file.size > maxBytes) return refused(words.tooLarge, 'file');
    const options = [...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
    const url = `${path}?${new URLSearchParams([...options, ['name', file.name]])}`;
    try {
      const response = await fetch(url, { method: 'POST', body: file });
      const { errors, summary } = (await response.json()) as { errors?: { detail: string }[]; summary?: string };
      if (errors) {
        const texts = errors.map(({ detail }, index) => (index < MAX_SHOWN_FAULTS ? detail : '…'));
        return { status: 'refused', errors: texts.slice(0, MAX_SHOWN_FAULTS + 1).map((text) => ({ text })) };
      }
      router.refresh();
      return { status: 'done', notice: summary };
    } catch {
      return refused(words.lost);
    }
  }

  return (
    <Form action={send} submit={words.send} hidden={hidden} look="secondary" resets>
      <TextField
        type="file"
        name="file"
        label={words.file}
        hint={words.hint}
        className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-3 file:mr-3 file:rounded-md file:border file:border-line file:bg-white file:px-3 file:py-1.5 file:font-medium aria-invalid:border-bad"
      />
      {children}
    </Form>
  );
}
