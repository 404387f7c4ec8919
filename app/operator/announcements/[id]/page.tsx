import { load, userMay } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { AnnouncementBody, AnnouncementFacts, wordsIn } from '@/components/announcements/parts';
import { FormDialog } from '@/components/capacity/parts';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { getDeskAnnouncement } from '@/lib/market/publication/read-announcements';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { discardAction, editAction, publishAction, withdrawAction } from '../actions';
import { AnnouncementFields } from '../announcement-fields';

export const generateMetadata = titled('publication.nav.announcements');

export default async function DeskAnnouncementPage({ params }: RouteProps<'id'>) {
  const [{ t, locale }, announcement] = await Promise.all([getLanguage(), load(getDeskAnnouncement, await params)]);
  const { id, edits, publishedAt, withdrawnAt } = announcement;
  const changes = !withdrawnAt && (await userMay('announcements.write'));
  const hidden = { id, edits: String(edits) };
  return (
    <>
      <PageHeader
        title={wordsIn(locale, announcement).title}
        lead={<AnnouncementFacts announcement={announcement} />}
        trail={[{ href: '/operator/announcements', label: t('publication.nav.announcements') }]}
        actions={
          <>
            {publishedAt && <ButtonLink href={`/announcements/${id}`}>{t('publication.desk.see')}</ButtonLink>}
            {changes && publishedAt && (
              <FormDialog
                look="danger"
                trigger={t('publication.desk.withdraw')}
                action={withdrawAction}
                hidden={hidden}
              >
                <p>{t('publication.desk.withdrawNote')}</p>
                <TextField name="reason" label={t('publication.desk.reason')} />
              </FormDialog>
            )}
            {changes && !publishedAt && (
              <>
                <FormDialog
                  look="danger"
                  trigger={t('publication.desk.discard')}
                  action={discardAction}
                  hidden={hidden}
                >
                  <p>{t('publication.desk.discardNote')}</p>
                </FormDialog>
                <FormDialog
                  look="primary"
                  trigger={t('publication.desk.publish')}
                  action={publishAction}
                  hidden={hidden}
                >
                  <p>{t('publication.desk.publishNote')}</p>
                </FormDialog>
              </>
            )}
          </>
        }
      />
      <div className="grid gap-5 lg:grid-cols-2">
        {LOCALES.map((each) => (
          <Card key={each} title={wordsIn(each, announcement).title}>
            <AnnouncementBody lang={each}>{wordsIn(each, announcement).body}</AnnouncementBody>
          </Card>
        ))}
      </div>
      {changes && (
        <Card title={t('common.edit')} lead={publishedAt && t('publication.desk.correctNote')}>
          <Form
            look="secondary"
            action={editAction}
            hidden={hidden}
            submit={t(publishedAt ? 'publication.desk.correct' : 'publication.desk.saveDraft')}
          >
            <AnnouncementFields announcement={announcement} />
          </Form>
        </Card>
      )}
    </>
  );
}
