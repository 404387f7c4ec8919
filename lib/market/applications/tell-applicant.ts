import { isLocale } from '@/lib/platform/i18n/locale';
import { notify, queueMail } from '../notices/notify';
import type { Wording } from '../notices/wording';
import type { Context } from '../use-case/use-case';
import { numberOf } from './application';
import { issueSecret } from './doors';
import type { Applying } from './draft';

type News = 'submitted' | 'returned' | 'refused' | 'approved';

export const localeOf = ({ locale }: { locale: string }) => (isLocale(locale) ? locale : 'sq');

export const linkFor = async ({ db }: Context, email: string): Promise<string> =>
  `/apply/open/${await issueSecret(db, 'link', email)}`;

/** A party hears in its inbox. A new company has none, and gets a mail whose link opens its application. */
export async function tellApplicant(context: Context, application: Applying, news: News, more: Wording['values'] = {}) {
  const { email, partyId, name, annexes } = application;
  const wording: Wording = {
    title: `applications.mail.${news}.title`,
    body: `applications.mail.${news}.body`,
    values: { number: numberOf(application), company: name ?? '', annexes: annexes.join(', '), ...more },
  };
  if (email) {
    const href = await linkFor(context, email);
    await queueMail(context, { ...wording, to: email, locale: localeOf(application), href, secret: true });
  } else if (partyId) {
    const href = news === 'approved' ? '/portal/registrations' : '/portal/registrations/application';
    await notify(context, { partyIds: [partyId], who: 'party.manage' }, { ...wording, topic: 'registration', href });
  }
}

export const tellStaff = (context: Context, application: Applying, news: 'received' | 'withdrawn') =>
  notify(
    context,
    { staff: 'applications.decide' },
    {
      topic: 'registration',
      title: `applications.mail.${news}`,
      values: {
        number: numberOf(application),
        company: application.name ?? '',
        annexes: application.annexes.join(', '),
      },
      href: `/operator/applications/${application.id}`,
    },
  );
