import type { ReactNode } from 'react';
import { FieldRow, SelectField, TextField, type Option } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { SERIES_KINDS } from '@/lib/engine/series/series';
import { FILE_KINDS, isSeriesKind, type FieldName } from '@/lib/formats/file-kinds';
import { ENERGY_UNITS } from '@/lib/formats/mapping';
import type { FileKind, Layout, Mapping } from '@/lib/formats/read-result';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Translate } from '@/lib/platform/i18n/translator';
import { mapAction } from './actions';
import { NOT_IN_FILE } from './mapping-of-form';

/** Fields that are often the same throughout a file, and so left out of it. */
const CONSTANT_FIELDS: FieldName[] = ['point', 'party', 'counterparty', 'date', 'valid_from', 'group', 'profile'];

const plain = (values: readonly string[]): Option[] => values.map((value) => ({ value, label: value }));

type OptionName = Exclude<keyof Mapping, 'columns' | 'constants' | 'seriesColumns'>;

function optionsOf(kind: FileKind, { sheets }: Layout, t: Translate): [OptionName, Option[]][] {
  const all: [OptionName, Option[] | false][] = [
    ['sheet', sheets.length > 1 && plain(sheets)],
    [
      'decimalMark',
      [
        { value: '.', label: t('uploads.mapping.point') },
        { value: ',', label: t('uploads.mapping.comma') },
      ],
    ],
    ['dateOrder', (['dmy', 'mdy'] as const).map((value) => ({ value, label: t(`uploads.mapping.${value}`) }))],
    [
      'zone',
      isSeriesKind(kind) && [
        { value: 'market', label: t('uploads.mapping.market') },
        { value: 'utc', label: 'UTC' },
      ],
    ],
    ['firstHour', (isSeriesKind(kind) || kind === 'profiles') && plain(['0', '1'])],
    ['minutes', isSeriesKind(kind) && plain(['60', '15'])],
    ['energyUnit', isSeriesKind(kind) && SERIES_KINDS[kind].measure === 'energy' && plain(ENERGY_UNITS)],
    ['encoding', sheets.length === 0 && plain(['utf-8', 'utf-16le', 'windows-1250', 'windows-1252'])],
  ];
  return all.filter((entry): entry is [OptionName, Option[]] => entry[1] !== false);
}

function Part({ title, open, children }: { title: string; open: boolean; children: ReactNode }) {
  return (
    <details open={open} className="border-t border-line pt-3">
      <summary className="font-medium text-accent">{title}</summary>
      <div className="mt-3 space-y-4">{children}</div>
    </details>
  );
}

interface Props {
  id: string;
  kind: FileKind;
  layout: Layout;
  /** What a person has said so far. What was only detected is not fixed, since the next file may differ. */
  given: Mapping;
  /** The options that the faults ask for. */
  asked: string[];
}

export async function MappingForm({ id, kind, layout, given, asked }: Props) {
  const { t } = await getLanguage();
  const { fields } = FILE_KINDS[kind];
  const headings = layout.headings.filter(Boolean);
  const options = optionsOf(kind, layout, t);
  const energies = isSeriesKind(kind) && SERIES_KINDS[kind].measure === 'energy' ? SERIES_KINDS[kind].channels : [];
  const label = (name: FieldName): string => t(`files.fields.${name}`);

  return (
    <Form
      action={mapAction}
      submit={t('uploads.mapping.apply')}
      look="secondary"
      hidden={{ id, sheet: layout.applied.sheet ?? '' }}
    >
      <FieldRow>
        {fields.map(({ name }) => (
          <SelectField
            key={name}
            name={`column.${name}`}
            label={label(name)}
            options={[...plain(headings), { value: NOT_IN_FILE, label: t('uploads.mapping.notRead') }]}
            blank="–"
            defaultValue={layout.applied.columns?.[name] ?? (given.columns?.[name] === null ? NOT_IN_FILE : '')}
          />
        ))}
      </FieldRow>
      <FieldRow>
        {fields
          .filter(({ name }) => CONSTANT_FIELDS.includes(name))
          .map(({ name }) => (
            <TextField
              key={name}
              name={`constant.${name}`}
              label={t('uploads.mapping.constant', { field: label(name) })}
              hint={t('uploads.mapping.constantHint')}
              defaultValue={given.constants?.[name]}
              optional
            />
          ))}
      </FieldRow>
      {energies.length > 0 && (
        <Part title={t('uploads.mapping.wide')} open={Boolean(given.seriesColumns)}>
          <p className="text-muted">{t('uploads.mapping.wideHelp')}</p>
          {headings.map((column, place) => {
            const chosen = given.seriesColumns?.find((each) => each.column === column);
            return (
              <FieldRow key={place}>
                <input type="hidden" name={`wide.column.${place}`} value={column} />
                <TextField
                  name={`wide.subject.${place}`}
                  label={t('uploads.mapping.wideCode', { column })}
                  defaultValue={chosen?.subject}
                />
                <SelectField
                  name={`wide.field.${place}`}
                  label={t('uploads.mapping.wideField', { column })}
                  options={energies.map(({ name }) => ({ value: name, label: label(name) }))}
                  blank="–"
                  defaultValue={chosen?.field}
                />
              </FieldRow>
            );
          })}
        </Part>
      )}
      <Part
        title={t('uploads.mapping.options')}
        open={options.some(([name]) => asked.includes(name) || given[name] !== undefined)}
      >
        <FieldRow>
          {options.map(([name, choices]) => (
            <SelectField
              key={name}
              name={`option.${name}`}
              label={t(`uploads.mapping.${name}`)}
              options={choices}
              blank={t('uploads.mapping.detect')}
              defaultValue={given[name]}
            />
          ))}
        </FieldRow>
      </Part>
    </Form>
  );
}
