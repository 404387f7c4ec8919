import { eicCheckCharacter } from '@/lib/engine/quantities/identifiers';
import type { Product } from '@/lib/engine/reserves/contract';
import { addDays, firstDayOf, type Day } from '@/lib/engine/time/days';
import { periodStarts } from '@/lib/engine/time/market-time';
import { addContract, addVirtualLine } from '@/lib/market/reserves/change-contracts';
import { decideOffer, makeOffer } from '@/lib/market/reserves/change-offers';
import { decideUnit, registerUnit } from '@/lib/market/reserves/change-units';
import { setRequirement } from '@/lib/market/reserves/dimensioning';
import { submitEnergyBids } from '@/lib/market/reserves/submit-bids';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { callerOfParty, STAFF } from './people';

const UNITS = {
  first: ['ZANA', 'HEC Zana e Madhe, njësia 1', 60, 210, 30, ['fcr', 'afrr', 'mfrr']],
  second: ['ZANA', 'HEC Zana e Madhe, njësia 2', 60, 210, 30, ['mfrr', 'rr']],
  small: ['ZANA', 'HEC Zana e Vogël', 20, 120, 20, ['mfrr', 'rr']],
  heads: ['KUCEDRA', 'HEC Shtatë Kokat', 40, 170, 15, ['mfrr', 'rr']],
  tail: ['KUCEDRA', 'HEC Bishti i Kuçedrës', 15, 70, 8, ['mfrr']],
} satisfies Record<string, [party: string, name: string, minMw: number, maxMw: number, ramp: number, Product[]]>;
type UnitKey = keyof typeof UNITS;

/** No issuing office has the number 99. */
function madeUpEic(kind: 'W' | 'T', name: string): string {
  const candidates = ['-', '0'].map((filler) => `99${kind}DEMO${name.toUpperCase()}`.padEnd(15, filler));
  return candidates.map((first) => first + eicCheckCharacter(first)).find((eic) => !eic.endsWith('-'))!;
}

const terms = (
  product: Product,
  [upMw, downMw]: number[],
  capacityEur: string,
  [energyUp, energyDown]: [string, string],
) => ({
  ...{ product, upMw: upMw!, downMw: downMw!, capacityUpEur: capacityEur, capacityDownEur: capacityEur },
  ...{ pricing: 'factor' as const, energyUp, energyDown },
});

interface Sides {
  reference: string;
  pricing: 'fixed' | 'factor';
  requester?: string;
  connecting?: string;
  party?: string;
  units?: UnitKey[];
  main?: boolean;
}

/** The MW and the factors between the operators are those of the procedure's Annex 1. The rest is made up. */
const CONTRACTS: (Omit<ReturnType<typeof terms>, 'pricing'> & Sides)[] = [
  { reference: 'ZANA-FCR', party: 'ZANA', units: ['first'], ...terms('fcr', [8, 8], '4', ['0', '0']), main: true },
  {
    reference: 'ZANA-aFRR',
    party: 'ZANA',
    units: ['first'],
    ...terms('afrr', [69, 69], '1', ['1.2', '0.6']),
    main: true,
  },
  {
    reference: 'ZANA-mFRR',
    party: 'ZANA',
    units: ['first'],
    ...terms('mfrr', [50, 25], '0.8', ['1.2', '0.5']),
    main: true,
  },
  { reference: 'AK-aFRR', requester: 'XK', ...terms('afrr', [25, 25], '1', ['30', '30']), pricing: 'fixed' as const },
  { reference: 'AK-mFRR-XK', requester: 'XK', ...terms('mfrr', [73, 35], '0.8', ['1.2', '0.5']) },
  { reference: 'AK-mFRR-AL', connecting: 'XK', ...terms('mfrr', [197, 90], '0.9', ['1.35', '0.4']) },
  { reference: 'AK-RR-XK', requester: 'XK', ...terms('rr', [50, 0], '0', ['1.25', '0']) },
  {
    reference: 'KOSTT-ZANA',
    requester: 'XK',
    party: 'ZANA',
    units: ['second', 'small'],
    ...terms('mfrr', [197, 90], '0.9', ['1.35', '0.4']),
  },
];

const NEEDS = {
  AL: { fcrMw: 8, kFactorMwHz: 75, peakLoadMw: 1500, mfrrUpMw: 73, mfrrDownMw: 35 },
  XK: { fcrMw: 6, kFactorMwHz: 50, peakLoadMw: 1240, mfrrUpMw: 197, mfrrDownMw: 90 },
};

/** Both providers' bids, dearer in the evening. */
export async function bidForDay(stage: Stage, day: Day): Promise<void> {
  const hours = periodStarts(day, 60);
  const bid = (name: string, direction: 'up' | 'down', mw: number, eur: number) => ({
    ...{ name, product: 'mfrr' as const, direction, mw: hours.map(() => String(mw)) },
    eurMwh: hours.map((_, hour) => String(eur + (hour >= 17 && hour < 22 ? 24 : hour < 6 ? -12 : 0))),
  });
  const sheets = {
    ZANA: [bid('↑1', 'up', 20, 118.5), bid('↑2', 'up', 40, 142), bid('↓1', 'down', 25, 52)],
    KUCEDRA: [bid('↑1', 'up', 30, 126), bid('↓1', 'down', 10, 58.5)],
  };
  for (const [party, bids] of Object.entries(sheets)) {
    await submitEnergyBids(await callerOfParty(stage, party), { day, minutes: 60, bids });
  }
}

export function reserveSteps({ firstDay, ready, today }: Timeline): Step[] {
  const [firstYear, nextYear] = [Number(firstDay.slice(0, 4)), Number(today.slice(0, 4)) + 1];
  const days = { validFrom: firstDayOf(ready.month), validTo: `${nextYear}-12-31` };
  const ids: Record<string, string> = {};
  const staff = (stage: Stage) => callerOf(stage, STAFF.marketOperator);

  async function register(stage: Stage, key: UnitKey): Promise<void> {
    const [party, name, minMw, maxMw, ramp, products] = UNITS[key];
    const limits = { minMw: `${minMw}`, maxMw: `${maxMw}`, rampUpMwMin: `${ramp}`, rampDownMwMin: `${ramp}` };
    ids[key] = (
      await registerUnit(await callerOfParty(stage, party), { name, eic: madeUpEic('W', key), products, ...limits })
    ).id;
  }

  async function offer(
    stage: Stage,
    key: string,
    offered: ReturnType<typeof terms> & Partial<typeof days>,
  ): Promise<void> {
    ids[key] = (
      await makeOffer(await callerOfParty(stage, 'KUCEDRA'), { ...days, ...offered, unitIds: [ids.heads!] })
    ).id;
  }

  async function setUp(stage: Stage): Promise<void> {
    const caller = await staff(stage);
    for (const key of ['first', 'second', 'small', 'heads'] as const) {
      await register(stage, key);
      await decideUnit(caller, { id: ids[key]!, decision: 'approved' });
    }
    for (const [product, name] of [
      ['afrr', 'aFRR'],
      ['mfrr', 'mFRR'],
      ['rr', 'RR'],
    ] as const) {
      await addVirtualLine(caller, {
        name: `AL–XK ${name} (demo)`,
        eic: madeUpEic('T', product),
        neighbour: 'XK',
        product,
      });
    }
    for (const { units = [], ...contract } of CONTRACTS) {
      await addContract(caller, {
        requester: 'AL',
        connecting: 'AL',
        ...days,
        ...contract,
        unitIds: units.map((key) => ids[key]!),
      });
    }
    for (let year = firstYear; year <= nextYear; year++) {
      for (const [operator, needs] of Object.entries(NEEDS))
        await setRequirement(caller, { operator, year, ...needs, note: 'Marrëveshja e bllokut AK (demo)' });
    }
    await offer(stage, 'approved', terms('mfrr', [23, 10], '0.7', ['1.15', '0.55']));
    await offer(stage, 'refused', terms('rr', [40, 0], '3.5', ['1.6', '0']));
  }

  async function answer(stage: Stage): Promise<void> {
    const caller = await staff(stage);
    await decideOffer(caller, { id: ids.approved!, decision: 'approved', reference: 'KUCEDRA-mFRR' });
    await decideOffer(caller, {
      id: ids.refused!,
      decision: 'refused',
      reasons: 'OST nuk prokuron kapacitet RR për këtë periudhë (demo).',
    });
  }

  async function askForMore(stage: Stage): Promise<void> {
    await register(stage, 'tail');
    await offer(stage, 'pending', {
      ...terms('mfrr', [20, 10], '0.75', ['1.18', '0.55']),
      validFrom: addDays(today, 35),
      validTo: addDays(today, 215),
    });
  }

  async function bid(stage: Stage): Promise<void> {
    for (const day of [today, addDays(today, 1)]) await bidForDay(stage, day);
  }

  return [
    { at: momentOn(addDays(firstDay, 1), '10:00'), run: setUp },
    { at: momentOn(addDays(firstDay, 7), '11:00'), run: answer },
    { at: momentOn(addDays(today, -3), '09:30'), run: askForMore },
    { at: momentOn(addDays(today, -1), '21:30'), run: bid },
  ];
}
