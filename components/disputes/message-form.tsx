'use client';

import { useRouter } from 'next/navigation';
import { TextAreaField, TextField } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';
import { sendWithFiles, type FileRules } from './sending';

export function FilesField({ words }: FileRules) {
  return (
    <TextField
      type="file"
      name="files"
      multiple
      optional
      accept=".pdf,.png,.jpg,.jpeg,.csv,.txt,.xlsx,.xml"
      label={words.label}
      hint={words.hint}
      className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-1 file:mr-3 file:rounded file:border file:border-line file:bg-white file:px-2.5 file:py-0.5 file:font-medium aria-invalid:border-bad"
    />
  );
}

interface Props {
  id: string;
  files: FileRules;
  words: Record<'label' | 'send', string>;
}

export function MessageForm({ id, files, words }: Props) {
  const router = useRouter();
  async function send(_: FormState, form: FormData): Promise<FormState> {
    const answer = await sendWithFiles(`/files/disputes/${id}`, { text: form.get('text') }, form, files);
    if ('errors' in answer) return answer;
    router.refresh();
    return { status: 'done' };
  }
  return (
    <Form action={send} submit={words.send} look="secondary" resets>
      <TextAreaField name="text" label={words.label} rows={3} />
      <FilesField {...files} />
    </Form>
  );
}
