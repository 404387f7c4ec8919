import { isFlow, isInflow, isTrade, type SeriesName } from '@/lib/engine/schedules/schedule';
import { BUSINESS } from './codes';

/** `other` is the counterparty of a trade or the neighbour's area. */
export interface Ends {
  party?: string;
  home?: string;
  other?: string;
}

/** One of a party's series as ENTSO-E names it. Energy flows from `out` to `in`. */
export function endsOf({ kind }: Pick<SeriesName, 'kind'>, { party, home, other }: Ends, needsRights = true) {
  const facing = (ours?: string, theirs?: string) => (isInflow(kind) ? [ours, theirs] : [theirs, ours]);
  const [inParty, outParty] = facing(party, isTrade(kind) ? other : isFlow(kind) ? party : undefined);
  const [inArea, outArea] = facing(home, isTrade(kind) ? home : isFlow(kind) ? other : undefined);
  const external = needsRights ? BUSINESS.externalWithRights : BUSINESS.externalWithoutRights;
  const own = kind === 'generation' ? BUSINESS.production : BUSINESS.consumption;
  const businessType = isTrade(kind) ? BUSINESS.internalTrade : isFlow(kind) ? external : own;
  return { businessType, inParty, outParty, inArea, outArea };
}
