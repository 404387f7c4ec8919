'use client';

import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormState } from '@/components/ui/form-state';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/status';
import type { ShownAnswer } from './receive';
import type { UploadWords } from './upload-words';

interface Props {
  /** The route, and what goes into its query beside the form's own fields. */
  url: string;
  hidden: Record<string, string>;
  archive: string;
  maxBytes: number;
  words: UploadWords;
  children?: ReactNode;
}

type Reply = ShownAnswer | { errors: { field?: string; detail: string }[] };

export function UploadForm({ url, hidden, archive, maxBytes, words, children }: Props) {
  const router = useRouter();
  const [answer, setAnswer] = useState<ShownAnswer | null>(null);

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string, field?: string): FormState => ({ status: 'refused', errors: [{ field, text }] });
    setAnswer(null);
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(words.noFile, 'file');
    if (file.size > maxBytes) return refused(words.tooLarge, 'file');
    // A browser will not read a file that was saved again after it was chosen.
    const body = await file.arrayBuffer().catch(() => null);
    if (!body) return refused(words.changed, 'file');

    const fields = [...form].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
    const query = new URLSearchParams([...fields, ['name', file.name.slice(-200)]]);
    const reply: Reply | null = await fetch(`${url}?${query}`, { method: 'POST', body })
      .then((response) => response.json())
      .catch(() => null);
    if (!reply) return refused(words.lost);
    if ('errors' in reply) {
      const errors = reply.errors.map(({ field, detail }) => ({
        field: field === 'name' ? 'file' : field,
        text: detail,
      }));
      return { status: 'refused', errors };
    }
    setAnswer(reply);
    if (!reply.accepted) return { status: 'refused', errors: reply.reasons.map((text) => ({ text })) };
    router.refresh();
    // Not `done`, which would close a dialog over the receipt.
    return { status: 'new' };
  }

  return (
    <Form action={send} submit={words.send} hidden={hidden} look="secondary">
      {children}
      <TextField
        type="file"
        name="file"
        label={words.file}
        hint={words.hint}
        className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-3 file:mr-3 file:rounded-md file:border file:border-line file:bg-white file:px-3 file:py-1.5 file:font-medium aria-invalid:border-bad"
      />
      <details className="space-y-3">
        <summary className="min-h-6 cursor-pointer text-muted">{words.options}</summary>
        <FieldRow>
          <SelectField
            name="decimalMark"
            label={words.decimalMark}
            blank={false}
            options={[
              { value: '', label: words.detect },
              { value: '.', label: words.point },
              { value: ',', label: words.comma },
            ]}
          />
          <TextField name="sheet" label={words.sheet} optional />
        </FieldRow>
      </details>
      {answer?.accepted && (
        <Notice tone="good" title={answer.accepted.title}>
          {answer.accepted.lines.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </Notice>
      )}
      {answer?.id && (
        <p>
          <Link href={`${archive}/${answer.id}`}>{words.inArchive}</Link>
        </p>
      )}
    </Form>
  );
}
