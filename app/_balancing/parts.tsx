import type { ChartSeries } from '@/components/charts/series-chart';
import { Badge, type Tone } from '@/components/ui/status';
import type { Column } from '@/components/ui/table';
import type { RecordSide } from '@/lib/engine/balancing/inputs';
import type { Contract } from '@/lib/engine/reserves/contract';
import type { RecordStanding, SetPointMonth } from '@/lib/market/balancing/read-set-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';

export type ReserveArea = '/portal' | '/operator' | '/neighbour' | '/regulator';

/** The operators that keep a record of the contract, OST first. */
export function keepersOf({ requester, connecting }: Contract): { side: RecordSide; name: string }[] {
  const operators = requester.id === connecting.id ? [requester] : [requester, connecting];
  return operators
    .map(({ home, name }) => ({ side: home ? ('home' as const) : ('neighbour' as const), name }))
    .sort((a, b) => (a.side < b.side ? -1 : 1));
}

export const keeperName = (contract: Contract, side: RecordSide): string =>
  keepersOf(contract).find((each) => each.side === side)?.name ?? '';

export const keeperSeries = (contract: Contract): ChartSeries[] =>
  keepersOf(contract).map(({ side, name }) => ({ name, colour: side === 'home' ? 'accent' : 'short' }));

export const sidesText = (
  { provider, requester }: Record<'provider' | 'requester', { name: string }>,
  { t }: Language,
) => t('balancing.points.sides', { provider: provider.name, requester: requester.name });

const TONES = {
  ...{ awaited: 'warn', gaps: 'bad', running: 'neutral', toSign: 'warn', agreed: 'good', complete: 'good' },
} as const satisfies Record<string, Tone>;

type Standing = Pick<RecordStanding, 'versions' | 'twoSided' | 'unsigned' | 'missing' | 'over'>;

export function stateOf({ versions, twoSided, unsigned, missing, over }: Standing): keyof typeof TONES {
  if (versions.home === 0 || (twoSided && versions.neighbour === 0)) return 'awaited';
  if (missing > 0) return 'gaps';
  if (!over) return 'running';
  return unsigned ? 'toSign' : twoSided ? 'agreed' : 'complete';
}

export async function StateBadge({ standing }: { standing: Standing }) {
  const { t } = await getLanguage();
  const state = stateOf(standing);
  return <Badge tone={TONES[state]}>{t(`balancing.points.state.${state}`)}</Badge>;
}

type Compared = Omit<SetPointMonth['days'][number], 'day'>;

/** Each operator's energy and missing samples, and between two of them the samples that differ. */
export function comparisonColumns(contract: Contract, { t, format }: Language): Column<Compared>[] {
  const keepers = keepersOf(contract);
  const count = (heading: string, of: (row: Compared) => number): Column<Compared> => ({
    heading,
    numeric: true,
    cell: (row) => (of(row) > 0 ? <Badge tone="warn">{format.number(of(row))}</Badge> : '0'),
  });
  return [
    ...keepers.map(({ side, name }) => ({
      heading: t('balancing.points.netOf', { operator: name }),
      numeric: true,
      cell: ({ [side]: { netMwh } }: Compared) => (netMwh === null ? '–' : format.number(netMwh, 3)),
    })),
    ...keepers.map(({ side, name }) =>
      count(t('balancing.points.missingOf', { operator: name }), (row) => row[side].missing),
    ),
    ...(keepers.length > 1 ? [count(t('balancing.points.differing'), ({ differing }) => differing)] : []),
  ];
}
