import { Paperclip } from 'lucide-react';
import type { DisputeDetail } from '@/lib/market/disputes/read-disputes';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function Thread({ dispute }: { dispute: DisputeDetail }) {
  const { t, format } = await getLanguage();
  const { openedByName, openedAt, reason, files, messages, party } = dispute;
  const opening = { id: 0, fromStaff: false, byName: openedByName, at: openedAt, text: reason, files };
  return (
    <ol className="space-y-3">
      {[opening, ...messages].map((message) => (
        <li
          key={message.id}
          className={`rounded-lg px-3.5 py-2.5 wrap-anywhere ${message.fromStaff ? 'ml-8 bg-accent-soft' : 'mr-8 bg-canvas'}`}
        >
          <p className="text-xs">
            <span className="font-semibold">{`${message.byName}, ${message.fromStaff ? t('disputes.ost') : party.name}`}</span>{' '}
            {format.instant(message.at)}
          </p>
          <p className="mt-1 whitespace-pre-line">{message.text}</p>
          {message.files.map(({ id, name }) => (
            <a
              key={id}
              download
              href={`/files/disputes/attachments/${id}`}
              className="link mt-1 mr-3 inline-flex min-h-6 items-center gap-1"
            >
              <Paperclip aria-hidden className="size-3.5 shrink-0" />
              {name}
            </a>
          ))}
        </li>
      ))}
    </ol>
  );
}
