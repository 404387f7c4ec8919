'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormState } from '@/components/ui/form-state';
import { ProgressBar } from '@/components/ui/progress';

interface Props {
  kind: string;
  /** The list that the new upload's page is under. */
  path: string;
  sources: readonly string[];
  maxBytes: number;
  words: Record<'file' | 'hint' | 'source' | 'send' | 'sending' | 'noFile' | 'tooLarge' | 'lost', string>;
}

interface Answer {
  id?: string;
  detail?: string;
}

/** By XMLHttpRequest, since `fetch` does not say how much has been sent. */
function post(url: string, file: File, onProgress: (percent: number) => void): Promise<Answer> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(Math.floor((100 * loaded) / Math.max(total, 1)));
    request.onloadend = () => resolve((request.response as Answer | null) ?? {});
    request.open('POST', url);
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.send(file);
  });
}

export function FileForm({ kind, path, sources, maxBytes, words }: Props) {
  const router = useRouter();
  const [percent, setPercent] = useState<number | null>(null);

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string, field?: string): FormState => ({ status: 'refused', errors: [{ field, text }] });
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(words.noFile, 'file');
    if (file.size > maxBytes) return refused(words.tooLarge, 'file');

    const query = new URLSearchParams({ kind, name: file.name, source: String(form.get('source') ?? '') });
    const { id, detail } = await post(`/files/uploads?${query}`, file, setPercent);
    if (!id) {
      setPercent(null);
      return refused(detail ?? words.lost);
    }
    router.push(`${path}/${id}`);
    return { status: 'done' };
  }

  return (
    <Form action={send} submit={words.send}>
      {sources.length > 0 && (
        <SelectField
          name="source"
          label={words.source}
          blank={false}
          options={sources.map((value) => ({ value, label: value }))}
        />
      )}
      <TextField
        type="file"
        name="file"
        label={words.file}
        hint={words.hint}
        className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-6 file:mr-3 file:rounded-md file:border file:border-line file:bg-white file:px-3 file:py-1.5 file:font-medium aria-invalid:border-bad"
      />
      {percent !== null && <ProgressBar label={words.sending} percent={percent} />}
    </Form>
  );
}
