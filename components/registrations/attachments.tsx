import { Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { ATTACHMENT_LIMITS } from '@/lib/formats/annex/attachment-type';
import { MIB } from '@/lib/formats/limits';
import type { AttachmentItem } from '@/lib/market/registrations/attachments';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { AttachmentForm } from './attachment-form';

interface ListProps {
  items: AttachmentItem[];
  /** The route that serves them, without the id. */
  from?: string;
  action?: (item: AttachmentItem) => ReactNode;
}

export async function AttachmentList({ items, from = '/files/attachments', action }: ListProps) {
  const { t, format } = await getLanguage();
  if (items.length === 0) return <p className="text-muted">{t('applications.files.none')}</p>;
  return (
    <ul className="divide-y divide-line">
      {items.map((item) => (
        <li key={item.id} className="flex items-start gap-2.5 py-2 first:pt-0 last:pb-0">
          <Paperclip aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
          <div className="min-w-0 flex-1 wrap-anywhere">
            <a download href={`${from}/${item.id}`} className="link">
              {item.name}
            </a>
            <p className="text-xs text-muted">
              {[
                t(`applications.files.kinds.${item.kind}`),
                `${format.number(Math.ceil(item.size / 1024))} KB`,
                [item.createdByName, format.instant(item.createdAt)].filter(Boolean).join(', '),
              ].join(' · ')}
            </p>
          </div>
          {action?.(item)}
        </li>
      ))}
    </ul>
  );
}

export async function AttachFile({ url, kinds }: { url: string; kinds?: readonly AttachmentItem['kind'][] }) {
  const { t } = await getLanguage();
  const limit = String(ATTACHMENT_LIMITS.bytes / MIB);
  const say = (key: 'file' | 'kind' | 'attach' | 'attached' | 'noFile' | 'lost') => t(`applications.files.${key}`);
  return (
    <AttachmentForm
      url={url}
      kinds={kinds?.map((value) => ({ value, label: t(`applications.files.kinds.${value}`) }))}
      maxBytes={ATTACHMENT_LIMITS.bytes}
      words={{
        file: say('file'),
        kind: say('kind'),
        attach: say('attach'),
        attached: say('attached'),
        noFile: say('noFile'),
        lost: say('lost'),
        hint: t('applications.files.hint', { limit, files: String(ATTACHMENT_LIMITS.files) }),
        tooLarge: t('applications.files.tooLarge', { limit }),
      }}
    />
  );
}
