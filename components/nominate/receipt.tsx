import type { Receipt } from '@/lib/market/schedules/submission';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { Card } from '../ui/card';
import { Facts } from '../ui/facts';
import { exactInstant } from './periods';

type Sent = Receipt & { senderParty: string | null };

export const senderOf = ({ senderName, senderParty }: Sent, { t }: Language): string =>
  `${senderName ?? t('common.system')}${senderParty ? ` (${senderParty})` : ''}`;

export const channelOf = ({ channel, document }: Sent, { t }: Language): string =>
  `${t(`schedules.channel.${channel}`)}${document ? ` · ${t('nominate.day.document', document)}` : ''}`;

export async function ReceiptCard({ receipt }: { receipt: Sent }) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Card title={t('nominate.day.receipt', { version: receipt.version })}>
      <Facts
        items={[
          { label: t('nominate.day.received'), value: exactInstant(receipt.receivedAt, format) },
          { label: t('nominate.day.process'), value: t(`schedules.process.${receipt.process}`) },
          { label: t('nominate.day.channel'), value: channelOf(receipt, language) },
          { label: t('nominate.day.sender'), value: senderOf(receipt, language) },
          {
            label: t('nominate.day.hash'),
            value: <code className="text-xs font-normal select-all">{receipt.hash}</code>,
          },
        ]}
      />
    </Card>
  );
}
