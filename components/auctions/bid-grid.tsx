'use client';

import { useState } from 'react';
import { bidFaults, byProduct, eurOf, totalMw, type Bid } from '@/lib/engine/auctions/bids';
import { uncoveredBids, worstCaseCents } from '@/lib/engine/auctions/collateral';
import { formatNumber } from '@/lib/platform/i18n/format-number';
import { bidGrid } from '@/lib/platform/i18n/messages/auctions/grid';
import type { GridColumn, GridMark, GridValues } from '../grid/model';
import { PeriodGrid } from '../grid/period-grid';
import { useUndoable } from '../grid/use-undoable';
import { useMessages } from '../live/use-messages';
import { Form } from '../ui/form';
import type { FormState } from '../ui/form-state';
import { Notice } from '../ui/status';
import { useWords } from '../ui/words';
import { cellOf, MW_RULE, PRICE_RULE, soundBids, typedBids, valuesOf, type Typed } from './bid-sheet';

const MAX_ERRORS_LISTED = 10;

interface Props {
  caption: string;
  submit: string;
  /** The hours' labels; `null` for a single product. */
  hours: string[] | null;
  maxBids: number;
  bids: Bid[];
  /** Default bids have no auction yet. `freeCents` is the collateral that the party's other bids leave. */
  auction?: { offeredMw: number[]; productHours: number; freeCents: bigint };
  /** Without it the grid is only to read. An error's field is `bids.INDEX.PART`. */
  send?: (bids: Omit<Typed, 'rank'>[]) => Promise<FormState>;
}

export function BidGrid({ caption, submit, hours, bids, auction, send, ...props }: Props) {
  const say = useMessages(bidGrid);
  const { locale } = useWords();
  const products = hours?.length ?? 1;
  // The limit can have been lowered since the bids were sent, and none of them may be hidden.
  const maxBids = Math.max(props.maxBids, ...byProduct(bids, products).map(({ length }) => length));
  const layout = { hourly: hours !== null, products, maxBids };
  const [saved] = useState(() => valuesOf(layout, bids));
  const history = useUndoable<GridValues>(saved);
  const [refused, setRefused] = useState<{ values: GridValues; marks: GridMark[] } | null>(null);
  const typed = typedBids(layout, history.value);
  const sound = soundBids(typed);

  const marks: GridMark[] = refused?.values === history.value ? [...refused.marks] : [];
  const stakes = [{ bids: sound, hours: auction?.productHours ?? 1 }];
  const worstCents = worstCaseCents(stakes);
  if (auction) {
    for (const fault of bidFaults(sound, auction.offeredMw, maxBids)) {
      if (fault.kind === 'overOffer')
        marks.push({ ...cellOf(layout, fault.bid, 'mw'), message: say('overOffer', { offered: fault.offeredMw }) });
    }
    for (const at of uncoveredBids(stakes, auction.freeCents)[0]!) {
      marks.push({ ...cellOf(layout, sound[at]!, 'eur_mwh'), tone: 'warn', message: say('uncovered') });
    }
  }

  const ranks = Array.from({ length: maxBids }, (_, rank) => rank);
  const pair = (rank: number, mw: string, price: string): GridColumn[] => [
    { key: `mw${rank}`, heading: mw, note: 'MW', ...MW_RULE, total: hours ? undefined : 'sum' },
    { key: `eur_mwh${rank}`, heading: price, note: 'EUR/MWh', ...PRICE_RULE },
  ];
  const columns: GridColumn[] = hours
    ? [
        ...(auction
          ? [{ key: 'offered', heading: say('offered'), note: 'MW', cells: auction.offeredMw.map(String) }]
          : []),
        ...ranks.flatMap((rank) =>
          pair(rank, say('numbered', { number: rank + 1 }), say('priceOf', { number: rank + 1 })),
        ),
        {
          key: 'requested',
          heading: say('requested'),
          note: 'MW',
          pinned: true,
          cells: byProduct(sound, products).map((own) => String(totalMw(own))),
        },
      ]
    : pair(0, say('quantity'), say('price'));

  async function sendTyped(): Promise<FormState> {
    const answer = await send!(typed).catch((): FormState => ({ status: 'refused', errors: [{ text: say('lost') }] }));
    if (answer.status !== 'refused') return answer;
    const faults: GridMark[] = [];
    const texts = answer.errors.map(({ field = '', text }) => {
      const [, index, part] = field.split('.');
      const place = typed[Number(index)];
      if (!place) return text;
      faults.push({ ...cellOf(layout, place, part === 'eur_mwh' ? part : 'mw'), message: text });
      return `${[hours?.[place.product], say('numbered', { number: place.rank + 1 })].filter(Boolean).join(', ')}: ${text}`;
    });
    setRefused({ values: history.value, marks: faults });
    const more = texts.length > MAX_ERRORS_LISTED ? ['…'] : [];
    const stand = bids.length > 0 ? [say('stand')] : [];
    return {
      status: 'refused',
      errors: [...texts.slice(0, MAX_ERRORS_LISTED), ...more, ...stand].map((text) => ({ text })),
    };
  }

  const eur = (cents: bigint) => formatNumber(locale, eurOf(cents), 2);
  const beyond = auction && worstCents > auction.freeCents;
  const grid = (
    <>
      <div className={hours ? undefined : 'max-w-lg'}>
        <PeriodGrid
          {...{ caption, columns, marks, history, values: history.value, onChange: send && history.set }}
          rows={(hours ?? ranks.map((rank) => String(rank + 1))).map((label) => ({ label }))}
          rowHeading={say(hours ? 'hour' : 'bid')}
          totalHeading={say('requested')}
        />
      </div>
      {auction && (
        <Notice tone={beyond ? 'warn' : 'neutral'}>
          {say('worstCase', { cost: eur(worstCents), free: eur(auction.freeCents) })} {beyond && say('beyond')}
        </Notice>
      )}
      {JSON.stringify(typed) !== JSON.stringify(typedBids(layout, saved)) && (
        <p className="font-medium text-warn">{say('unsent')}</p>
      )}
    </>
  );
  return send ? (
    <Form action={sendTyped} submit={submit}>
      {grid}
    </Form>
  ) : (
    grid
  );
}
