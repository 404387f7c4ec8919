import { Upload } from 'lucide-react';
import { cache, type ReactNode } from 'react';
import { codeOptions } from '@/components/registers/fields';
import { ButtonLink, type ButtonStyle } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { SelectField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import type { RecordKind } from '@/lib/formats/read-result';
import { lastPublishedMonth } from '@/lib/market/registers/last-published-month';
import { partyOptions } from '@/lib/market/registers/party-options';
import type { Permission } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from './caller';

// A page holds a form for each of its rows, and reads these once for them all.
const loadPublishedMonth = cache(() => load(lastPublishedMonth, {}));
export const loadPartyOptions = cache(async () => codeOptions(await load(partyOptions, {})));

export async function ImportLink({ kind }: { kind: RecordKind }) {
  if (!(await userMay('data.write'))) return null;
  const { t } = await getLanguage();
  return (
    <ButtonLink href={`/operator/uploads/new?kind=${kind}`}>
      <Upload aria-hidden />
      {t('registers.import')}
    </ButtonLink>
  );
}

export async function PartyField({ label, party }: { label?: string; party?: string }) {
  const [{ t }, options] = await Promise.all([getLanguage(), loadPartyOptions()]);
  return <SelectField name="party" label={label ?? t('common.party')} options={options} defaultValue={party} />;
}

/** In a form whose dates may lie in the past. */
export async function PublishedNote() {
  const [{ t, format }, month] = await Promise.all([getLanguage(), loadPublishedMonth()]);
  return month && <p className="text-xs text-muted">{t('registers.published', { month: format.month(month) })}</p>;
}

interface Props extends ButtonStyle {
  title: string;
  /** The button's words, where they are shorter than the title. */
  trigger?: string;
  action: FormAction;
  hidden?: Record<string, string>;
  permission?: Permission;
  children: ReactNode;
}

/** A button that opens a form, for those who may send it. With the look `danger`, it removes something. */
export async function ChangeDialog({ title, trigger, action, hidden, permission, look, small, children }: Props) {
  if (!(await userMay(permission ?? 'registers.write'))) return null;
  const { t } = await getLanguage();
  const removes = look === 'danger';
  return (
    <Dialog trigger={trigger ?? title} title={title} look={removes ? 'quiet' : look} small={small}>
      <Form
        action={action}
        hidden={hidden}
        submit={t(removes ? 'common.remove' : 'common.save')}
        look={removes ? 'danger' : 'primary'}
      >
        {children}
      </Form>
    </Dialog>
  );
}
