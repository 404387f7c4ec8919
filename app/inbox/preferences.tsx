import { load } from '@/app/_lib/caller';
import { LANGUAGE_NAMES } from '@/components/shell/parts';
import { Card } from '@/components/ui/card';
import { CheckField, SelectField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { getMailPreferences, OPTIONAL_TOPICS } from '@/lib/market/notices/inbox';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { setPreferencesAction } from './actions';

export async function Preferences() {
  const { t } = await getLanguage();
  const { email, locale, mutedTopics } = await load(getMailPreferences, {});
  return (
    <Card title={t('notices.preferences.title')} lead={t('notices.preferences.lead', { email })}>
      <Form action={setPreferencesAction} submit={t('common.save')} look="secondary">
        {OPTIONAL_TOPICS.map((topic) => (
          <CheckField
            key={topic}
            name={topic}
            label={t(`notices.topics.${topic}`)}
            defaultChecked={!mutedTopics.includes(topic)}
          />
        ))}
        <SelectField
          name="locale"
          blank={false}
          label={t('notices.preferences.language')}
          defaultValue={locale}
          options={LOCALES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
        />
      </Form>
    </Card>
  );
}
