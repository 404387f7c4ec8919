import { cache } from 'react';
import { load } from '@/app/_lib/caller';
import { ChangeDialog, PartyField, PublishedNote } from '@/app/_lib/register-parts';
import { CodeField, codeOptions, StretchFields } from '@/components/registers/fields';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import type { Assignment } from '@/lib/market/registers/plans/plan-points';
import { readerOptions } from '@/lib/market/registers/read-points';
import { profileOptions } from '@/lib/market/registers/read-profiles';
import { DIRECTIONS } from '@/lib/market/registers/register-fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Translate } from '@/lib/platform/i18n/translator';
import { addPointAction } from './actions';

export const loadProfileOptions = cache(async () => codeOptions(await load(profileOptions, {})));

export const loadReaderOptions = cache(async () => codeOptions(await load(readerOptions, {})));

const directionOptions = (t: Translate) =>
  DIRECTIONS.map((value) => ({ value, label: t(`registers.points.directions.${value}`) }));

export async function PointFields({
  point,
}: {
  point?: { name: string; direction: string; reader: { code: string } | null };
}) {
  const [{ t }, readers] = await Promise.all([getLanguage(), loadReaderOptions()]);
  return (
    <>
      <FieldRow>
        <TextField name="name" optional label={t('registers.name')} defaultValue={point?.name} autoComplete="off" />
        <SelectField
          name="direction"
          label={t('registers.points.direction')}
          hint={t('registers.points.directionHint')}
          options={directionOptions(t)}
          defaultValue={point?.direction}
        />
      </FieldRow>
      <SelectField
        name="reader"
        optional
        label={t('metering.reader')}
        hint={t('metering.readerHint')}
        blank="OST"
        options={readers}
        defaultValue={point?.reader?.code}
      />
    </>
  );
}

export async function AssignmentFields({ assignment, party }: { assignment?: Assignment; party?: string }) {
  const [{ t }, profiles] = await Promise.all([getLanguage(), loadProfileOptions()]);
  return (
    <>
      <PartyField party={assignment?.party ?? party} />
      <StretchFields stretch={assignment} />
      <FieldRow>
        <SelectField
          name="profile"
          optional
          label={t('registers.points.profile')}
          hint={t('registers.points.profileHint')}
          blank={t('common.none')}
          options={profiles}
          defaultValue={assignment?.profile ?? ''}
        />
        <TextField
          name="profileMw"
          optional
          inputMode="decimal"
          label={t('registers.points.power')}
          hint={t('registers.points.powerHint')}
          defaultValue={assignment?.profileMw ?? ''}
        />
      </FieldRow>
      <PublishedNote />
    </>
  );
}

/** On a party's page, it starts with that party. */
export async function AddPointDialog({ party }: { party?: string }) {
  const { t } = await getLanguage();
  return (
    <ChangeDialog
      look={party ? 'secondary' : 'primary'}
      small={!!party}
      title={t('registers.points.add')}
      action={addPointAction}
    >
      <CodeField />
      <PointFields />
      <AssignmentFields party={party} />
    </ChangeDialog>
  );
}
