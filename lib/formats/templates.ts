import writeWorkbook from 'write-excel-file/node';
import type { Day } from '@/lib/engine/time/days';
import type { Translate } from '@/lib/platform/i18n/translator';
import { FILE_KINDS, type FieldName } from './file-kinds';
import type { FileKind } from './read-result';
import { writeCsvBytes } from './tables/write-csv';

type Example = Partial<Record<FieldName, string>>;

/** The first has every column of the template. */
function examplesOf(kind: FileKind, t: Translate, day: Day): Example[] {
  // No change of the clocks touches these hours.
  const at = (hour: number): Example => ({ start: `${day} ${hour}:00`, minutes: '60' });
  const valid = { valid_from: day, valid_to: '' };
  const [yes, no] = [t('files.examples.yes'), t('files.examples.no')];
  const party = { nipt: '', eic: '', address: '', foreign: no, ...valid };
  const group = { group: 'GROUP-1', group_name: t('files.examples.group'), ...valid };
  const examples: Record<FileKind, Example[]> = {
    prices: ['92.5', '0', '-4.25'].map((eur_mwh, index) => ({ ...at(10 + index), eur_mwh })),
    ace: ['-12.5', '0', '8.25'].map((ace_mw, index) => ({ ...at(10 + index), ace_mw })),
    system: [
      { ...at(10), state: '-1', balancing_eur_mwh: '140.5', average_eur_mwh: '' },
      { ...at(11), state: '1', balancing_eur_mwh: '35.25' },
      { ...at(12), state: '2', balancing_eur_mwh: '120', average_eur_mwh: '98.75' },
    ],
    meter: [
      { ...at(10), point: 'POINT-1', injection_mwh: '12.5', withdrawal_mwh: '0' },
      { ...at(11), point: 'POINT-1', injection_mwh: '11.75', withdrawal_mwh: '0' },
      { ...at(10), point: 'POINT-2', injection_mwh: '0', withdrawal_mwh: '3.25' },
    ],
    positions: [
      { ...at(10), party: 'HYDRO', counterparty: 'SUPPLY', bought_mwh: '0', sold_mwh: '12.5' },
      { ...at(10), party: 'SUPPLY', counterparty: 'HYDRO', bought_mwh: '12.5', sold_mwh: '0' },
    ],
    orders: [
      { ...at(10), party: 'HYDRO', up_mwh: '5.5', down_mwh: '0' },
      { ...at(11), party: 'HYDRO', up_mwh: '0', down_mwh: '2.25' },
    ],
    rates: [{ day, eur_all: '98.25' }],
    parties: [
      { code: 'HYDRO', name: t('files.examples.hydro'), kind: t('files.examples.generator'), provider: yes, ...party },
      { code: 'SUPPLY', name: t('files.examples.supply'), kind: t('files.examples.supplier'), provider: no, ...party },
    ],
    memberships: [
      { ...group, party: 'HYDRO', leader: yes },
      { ...group, party: 'SUPPLY', leader: no },
    ],
    profiles: Array.from({ length: 24 }, (_, hour) => ({
      ...{ profile: 'PROFILE-1', profile_name: t('files.examples.profile'), month: '', day_type: '' },
      hour: String(hour + 1),
      factor: hour < 7 ? '0.5' : '1',
    })),
    points: [
      {
        point: 'POINT-1',
        name: t('files.examples.plant'),
        direction: t('files.examples.generation'),
        party: 'HYDRO',
        ...valid,
        profile: '',
        profile_mw: '',
        reader: '',
      },
      {
        point: 'POINT-2',
        name: t('files.examples.substation'),
        direction: t('files.examples.consumption'),
        party: 'SUPPLY',
        ...valid,
        profile: 'PROFILE-1',
        profile_mw: '3.5',
      },
    ],
  };
  return examples[kind];
}

/** A file to fill in: the headings in the reader's language, and a few made-up rows dated `day`. */
export async function writeTemplate(
  kind: FileKind,
  format: 'csv' | 'xlsx',
  { t, day }: { t: Translate; day: Day },
): Promise<Uint8Array> {
  const examples = examplesOf(kind, t, day);
  const fields = FILE_KINDS[kind].fields.filter(({ name }) => examples[0]?.[name] !== undefined);
  const headings = fields.map(({ name }) => t(`files.fields.${name}`));
  if (format === 'csv')
    return writeCsvBytes([headings, ...examples.map((example) => fields.map(({ name }) => example[name]))]);

  const rows = examples.map((example) =>
    fields.map(({ name, type }) => {
      const text = example[name];
      if (!text) return null;
      if (type === 'day') return { value: new Date(`${text}T00:00Z`), format: 'yyyy-mm-dd' };
      if (type === 'instant') return { value: new Date(`${text.replace(' ', 'T')}Z`), format: 'yyyy-mm-dd hh:mm' };
      return { value: type === 'decimal' || type === 'hour' ? Number(text) : text };
    }),
  );
  const columns = headings.map((heading) => ({ width: Math.max(18, heading.length + 4) }));
  const headingRow = headings.map((value) => ({ value, fontWeight: 'bold' as const }));
  return writeWorkbook([headingRow, ...rows], { columns, stickyRowsCount: 1 }).toBuffer();
}
