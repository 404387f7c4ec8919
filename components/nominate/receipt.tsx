import type { Receipt } from '@/lib/market/schedules/submission';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { Card } from '../ui/card';
import { exactInstant } from './periods';

type Sent = Receipt & { senderParty: string | null };

export const senderOf = ({ senderName, senderParty }: Sent, { t }: Language): string =>
  `${senderName ?? t('common.system')}${senderParty ? ` (${senderParty})` : ''}`;

export const channelOf = ({ channel, document }: Sent, { t }: Language): string =>
  `${t(`schedules.channel.${channel}`)}${document ? ` · ${t('nominate.day.document', document)}` : ''}`;

export async function ReceiptCard({ receipt }: { receipt: Sent }) {
  const language = await getLanguage();
  const { t, format } = language;
  const facts = [
    [t('nominate.day.received'), exactInstant(receipt.receivedAt, format)],
    [t('nominate.day.process'), t(`schedules.process.${receipt.process}`)],
    [t('nominate.day.channel'), channelOf(receipt, language)],
    [t('nominate.day.sender'), senderOf(receipt, language)],
    [t('nominate.day.hash'), receipt.hash],
  ];
  return (
    <Card title={t('nominate.day.receipt', { version: receipt.version })}>
      <dl className="flex flex-wrap gap-x-10 gap-y-3">
        {facts.map(([label, value]) => (
          <div key={label} className="min-w-0">
            <dt className="text-muted">{label}</dt>
            <dd className="font-medium tabular-nums wrap-anywhere">{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
