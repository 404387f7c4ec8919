import { fromJson } from '@/lib/platform/database/columns';
import type { Mail } from '@/lib/platform/database/generated/client';
import { isLocale } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { inWords, type Wording } from './wording';

const languageOf = ({ locale }: Mail) => language(isLocale(locale) ? locale : 'sq');

export const wordsOfMail = (mail: Mail) => inWords(fromJson<Wording>(mail.wording), languageOf(mail));

/** Plain text, so that nothing that a user typed can become markup. */
export function composeMail(mail: Mail, publicUrl: string): { subject: string; text: string } {
  const { t } = languageOf(mail);
  const { title, body } = wordsOfMail(mail);
  const paragraphs = [
    title,
    body,
    mail.href && publicUrl + mail.href,
    `-- \n${t('notices.mail.footer', { address: publicUrl })}`,
  ];
  return { subject: title.replace(/\s+/g, ' '), text: `${paragraphs.filter(Boolean).join('\n\n')}\n` };
}
