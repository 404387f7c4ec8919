import type { Day } from '@/lib/engine/time/days';
import { stretchValues, type Stretch } from '@/lib/market/registers/plans/check-dates';
import { describeReason } from '@/lib/market/use-case/refusal';
import type { Language } from '@/lib/platform/i18n/translator';
import { Link } from '../ui/link';
import { Badge } from '../ui/status';
import { Aside, type Column } from '../ui/table';

/** `from 1 March 2026 until 31 May 2026` */
export const describeStretch = (stretch: Stretch, language: Language): string =>
  describeReason({ code: 'registers.stretch', values: stretchValues(stretch) }, language);

export function statusBadge({ validFrom, validTo }: Stretch, today: Day, { t }: Language) {
  if (validFrom > today) return <Badge tone="info">{t('registers.status.future')}</Badge>;
  if (validTo !== null && validTo < today) return <Badge>{t('registers.status.past')}</Badge>;
  return <Badge tone="good">{t('registers.status.current')}</Badge>;
}

/** From, until, and where today stands between them. */
export function stretchColumns(today: Day, language: Language): Column<Stretch>[] {
  const { t, format } = language;
  const day = (value: Day | null) => <span className="whitespace-nowrap">{value ? format.day(value) : '–'}</span>;
  return [
    { heading: t('common.validFrom'), cell: ({ validFrom }) => day(validFrom) },
    { heading: t('common.validTo'), cell: ({ validTo }) => day(validTo) },
    { heading: t('common.status'), cell: (row) => statusBadge(row, today, language) },
  ];
}

/** The two columns that every register's list starts with. */
export const namedColumns = (path: string, { t }: Language): Column<{ id: string; code: string; name: string }>[] => [
  {
    heading: t('registers.code'),
    sort: 'code',
    cell: ({ id, code }) => (
      <span className="whitespace-nowrap">
        <Link href={`${path}/${id}`}>{code}</Link>
      </span>
    ),
  },
  { heading: t('registers.name'), sort: 'name', cell: ({ name }) => name },
];

export function PartyLink({ of }: { of: { partyId: string; party: string; partyName: string } }) {
  return (
    <>
      <Link href={`/operator/parties/${of.partyId}`}>{of.party}</Link>
      <Aside>{of.partyName}</Aside>
    </>
  );
}
