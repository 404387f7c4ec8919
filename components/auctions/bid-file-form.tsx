'use client';

import { useRouter } from 'next/navigation';
import { bidGrid } from '@/lib/platform/i18n/messages/auctions/grid';
import { useMessages } from '../live/use-messages';
import { TextField } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';

interface Props {
  /** Takes the file's bytes, with its name added to the address, and answers with a form's state. */
  url: string;
  maxBytes: number;
  words: Record<'label' | 'hint' | 'send' | 'tooLarge', string>;
}

export function BidFileForm({ url, maxBytes, words }: Props) {
  const say = useMessages(bidGrid);
  const router = useRouter();

  async function send(_: FormState, form: FormData): Promise<FormState> {
    const refused = (text: string, field?: string): FormState => ({ status: 'refused', errors: [{ field, text }] });
    const file = form.get('file');
    if (!(file instanceof File) || !file.name) return refused(say('noFile'), 'file');
    if (file.size > maxBytes) return refused(words.tooLarge, 'file');
    const address = new URL(url, location.href);
    address.searchParams.set('name', file.name);
    try {
      const response = await fetch(address, {
        method: 'POST',
        body: file,
        headers: { 'content-type': 'application/octet-stream' },
      });
      if (!response.ok) return refused(((await response.json()) as { detail: string }).detail);
      const answer = (await response.json()) as FormState;
      if (answer.status === 'done') router.refresh();
      return answer;
    } catch {
      return refused(say('lost'));
    }
  }

  return (
    <Form action={send} submit={words.send} look="secondary" resets>
      <TextField
        type="file"
        name="file"
        label={words.label}
        hint={words.hint}
        className="block w-full cursor-pointer rounded-md border border-dashed border-control bg-canvas p-3 file:mr-3 file:rounded-md file:border file:border-line file:bg-white file:px-3 file:py-1.5 file:font-medium aria-invalid:border-bad"
      />
    </Form>
  );
}
