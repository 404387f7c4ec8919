import type { StatementProps } from '@/components/statements/view';
import type { StatementData } from '@/lib/formats/statement/statement-data';
import type { Language } from '@/lib/platform/i18n/translator';

/** Participants, staff and the regulator read statements on the same pages, each within its own shell. */
export type StatementArea = '/portal' | '/operator' | '/regulator';

export const viewIn = (area: StatementArea, statement: StatementData): StatementProps => ({
  statement,
  path: `${area}/statements/${statement.id}`,
  own: area === '/portal',
});

export function trailTo(area: StatementArea, { statement, path, own }: StatementProps, { t, format }: Language) {
  const month = format.month(statement.month);
  return [
    { href: `${area}/statements`, label: t('site.nav.statements') },
    { href: path, label: own ? month : `${statement.party.name}, ${month}` },
  ];
}
