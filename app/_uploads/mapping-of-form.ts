import type { Mapping } from '@/lib/formats/read-result';

/** No heading is a blank, so this can stand among them for "the file has no such column". */
export const NOT_IN_FILE = ' ';

const NUMBERS = ['firstHour', 'minutes'];

/** The mapping form's fields as a mapping. The use case checks it. */
export function mappingOfForm(form: FormData): Mapping {
  const values = new Map([...form].map(([name, value]) => [name, String(value)]));
  const group = (prefix: string): [string, string][] =>
    [...values].filter(([name]) => name.startsWith(prefix)).map(([name, value]) => [name.slice(prefix.length), value]);

  const seriesColumns = group('wide.field.')
    .filter(([, field]) => field)
    .map(([place, field]) => ({
      field,
      column: values.get(`wide.column.${place}`) ?? '',
      subject: values.get(`wide.subject.${place}`) ?? '',
    }));
  const options = group('option.')
    .filter(([, value]) => value)
    .map(([name, value]) => [name, NUMBERS.includes(name) ? Number(value) : value]);
  // The columns that the form showed are those of the sheet that it showed.
  if ((values.get('option.sheet') || values.get('sheet')) !== values.get('sheet')) return Object.fromEntries(options);
  return {
    ...Object.fromEntries(options),
    columns: Object.fromEntries(
      group('column.').flatMap(([name, heading]) =>
        heading ? [[name, heading === NOT_IN_FILE ? null : heading]] : [],
      ),
    ),
    constants: Object.fromEntries(group('constant.').filter(([, value]) => value.trim())),
    ...(seriesColumns.length > 0 && { seriesColumns }),
  };
}
