'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { TextField } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';
import { Notice } from '../ui/status';
import { Table } from '../ui/table';

/** What the route answers, already in the reader's language. */
export interface ImportAnswer {
  errors?: { detail: string }[];
  summary?: string;
  headings?: { text: string; numeric: boolean }[];
  rows?: string[][];
}

interface Props {
  url: string;
  maxBytes: number;
  words: Record<'file' | 'hint' | 'check' | 'save' | 'noFile' | 'tooLarge' | 'lost', string>;
  /** The fields that settle an ambiguous file. */
  children: ReactNode;
}

/** The first press checks the file and shows its rows. The second saves those same bytes. */
export function ImportForm({ url, maxBytes, words, children }: Props) {
  const router = useRouter();
  const [checked, setChecked] = useState<{ answer: ImportAnswer; bytes: ArrayBuffer } | null>(null);

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string, field?: string): FormState => ({ status: 'refused', errors: [{ field, text }] });
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(words.noFile, 'file');
    if (file.size > maxBytes) return refused(words.tooLarge, 'file');
    const options = [...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
    const query = new URLSearchParams([...options, ['name', file.name], ['dryRun', String(!checked)]]);
    try {
      const bytes = checked?.bytes ?? (await file.arrayBuffer());
      const answer = (await (await fetch(`${url}?${query}`, { method: 'POST', body: bytes })).json()) as ImportAnswer;
      setChecked(checked || answer.errors ? null : { answer, bytes });
      if (answer.errors) return { status: 'refused', errors: answer.errors.map(({ detail }) => ({ text: detail })) };
      if (!checked) return { status: 'new' };
      router.refresh();
      return { status: 'done', notice: answer.summary };
    } catch {
      return refused(words.lost);
    }
  }

  return (
    <Form action={send} submit={checked ? words.save : words.check} resets>
      <div className="space-y-4" onChange={() => setChecked(null)}>
        <TextField
          type="file"
          name="file"
          label={words.file}
          hint={words.hint}
          className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-6 file:mr-3 file:rounded-md file:border file:border-line file:bg-white file:px-3 file:py-1.5 file:font-medium aria-invalid:border-bad"
        />
        {children}
      </div>
      {checked && (
        <>
          <Notice>{checked.answer.summary}</Notice>
          <Table
            caption={words.file}
            rows={checked.answer.rows ?? []}
            columns={(checked.answer.headings ?? []).map(({ text, numeric }, index) => ({
              heading: text,
              numeric,
              cell: (row: string[]) => row[index],
            }))}
          />
        </>
      )}
    </Form>
  );
}
