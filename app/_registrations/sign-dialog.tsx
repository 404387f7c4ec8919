import type { ReactNode } from 'react';
import type { ButtonStyle } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { ReauthenticationFields } from '../account/reauthentication-fields';

interface Capacity {
  position?: string | null;
  place?: string;
}

export async function CapacityFields({ position, place }: Capacity) {
  const { t } = await getLanguage();
  return (
    <FieldRow>
      <TextField
        name="position"
        label={t('applications.sign.position')}
        defaultValue={position ?? ''}
        maxLength={120}
      />
      <TextField name="place" label={t('applications.sign.place')} defaultValue={place} maxLength={80} />
    </FieldRow>
  );
}

interface Props extends ButtonStyle, Capacity {
  title: string;
  /** The button's words, where they are shorter than the title. */
  trigger?: string;
  submit?: string;
  action: FormAction;
  hidden: Record<string, string>;
  /** What signing will do, and any fields of its own. */
  children?: ReactNode;
}

/** Sends `signatureFields`. */
export async function SignDialog({ title, trigger, submit, action, hidden, look = 'primary', small, ...rest }: Props) {
  const { t } = await getLanguage();
  return (
    <Dialog trigger={trigger ?? title} title={title} look={look} small={small}>
      <Form action={action} hidden={hidden} submit={submit ?? t('applications.sign.submit')}>
        {rest.children}
        <CapacityFields position={rest.position} place={rest.place} />
        <ReauthenticationFields />
        <p className="text-xs text-muted">{t('applications.sign.record')}</p>
      </Form>
    </Dialog>
  );
}
