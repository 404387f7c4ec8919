import { topicChoice } from '@/components/announcements/parts';
import { FieldRow, SelectField, TextAreaField, TextField } from '@/components/ui/fields';
import { MAX_BODY_LENGTH, MAX_TITLE_LENGTH } from '@/lib/market/publication/change-announcements';
import type { PublicAnnouncement } from '@/lib/market/publication/read-announcements';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function AnnouncementFields({ announcement }: { announcement?: PublicAnnouncement }) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <>
      <FieldRow>
        <SelectField {...topicChoice(language)} defaultValue={announcement?.topic} />
        <TextField
          optional
          type="date"
          name="pinnedUntil"
          label={t('publication.desk.pinnedUntil')}
          defaultValue={announcement?.pinnedUntil?.toISOString().slice(0, 10)}
        />
      </FieldRow>
      <div className="grid gap-4 lg:grid-cols-2">
        {(['Sq', 'En'] as const).map((each) => (
          <div key={each} className="space-y-4">
            <TextField
              name={`title${each}`}
              lang={each.toLowerCase()}
              label={t(`publication.desk.title${each}`)}
              hint={t('common.refusal.tooLong', { limit: format.number(MAX_TITLE_LENGTH) })}
              defaultValue={announcement?.[`title${each}`]}
            />
            <TextAreaField
              rows={10}
              name={`body${each}`}
              lang={each.toLowerCase()}
              label={t(`publication.desk.body${each}`)}
              hint={t('publication.desk.bodyHint', { limit: format.number(MAX_BODY_LENGTH) })}
              defaultValue={announcement?.[`body${each}`]}
            />
          </div>
        ))}
      </div>
    </>
  );
}
