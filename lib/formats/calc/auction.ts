import { centsOf, eurOf, type PartyBid } from '@/lib/engine/auctions/bids';
import { clearProduct, feeCents, type Clearing } from '@/lib/engine/auctions/clear';
import { splitIncome, type IncomeTerms } from '@/lib/engine/auctions/income';
import { PARAMETERS } from '@/lib/engine/rules/catalogue';
import type { Language } from '@/lib/platform/i18n/translator';
import { LIMITS } from '../limits';
import type { Field } from '../tables/field';
import { FolderRefusal, type Calculation, type TableSpec, type TextTable } from './calculation';
import { readFolder } from './read-folder';
import { readSettings, SETTINGS_TABLE, type SettingType } from './read-settings';

export const MW_ALIASES = ['quantity', 'capacity', 'volume', 'sasia', 'kapaciteti', 'fuqia'];
export const PRICE_ALIASES = ['price', 'bid price', 'çmimi', 'çmimi i ofertës'];

export const AUCTION_BID_FIELDS: Field[] = [
  {
    name: 'party',
    type: 'text',
    maxLength: LIMITS.maxCodeLength,
    required: true,
    aliases: ['bidder', 'pala', 'ofertuesi'],
  },
  {
    name: 'mw',
    type: 'decimal',
    places: 0,
    positive: true,
    max: String(LIMITS.maxPowerMw),
    required: true,
    aliases: MW_ALIASES,
  },
  {
    name: 'eur_mwh',
    type: 'decimal',
    places: 2,
    min: '0',
    max: String(LIMITS.maxPriceEurPerMwh),
    required: true,
    aliases: PRICE_ALIASES,
  },
];

const TABLES = {
  bids: { file: 'bids.csv', fields: AUCTION_BID_FIELDS, maxRows: 200_000, mayBeEmpty: true },
  settings: { ...SETTINGS_TABLE, optional: undefined },
} satisfies Record<string, TableSpec>;

const PERCENT: SettingType = { kind: 'number', min: 0, max: 100, places: 2 };
const SETTINGS = new Map<string, SettingType>([
  ['offered_mw', { kind: 'number', min: 0, max: LIMITS.maxPowerMw, places: 0 }],
  ['hours', { kind: 'number', min: 1, max: 366 * 24, places: 0 }],
  ['vat_percent', PERCENT],
  ['income_share_percent', PERCENT],
]);

export interface ProductTerms extends IncomeTerms {
  offeredMw: number;
  hours: number;
}

/** The command's JSON, which is also the shape of a published `result.json`. Exact numbers are decimal strings. */
export function auctionReport(clearing: Clearing, terms: ProductTerms) {
  const { marginalCents, requestedMw, allocatedMw, awardedMw } = clearing;
  const fee = (mw: number) => eurOf(feeCents(marginalCents, mw, terms.hours));
  const { operatorEur, neighbourEur, vatEur } = splitIncome(fee(allocatedMw), terms);
  return {
    marginal_eur_mwh: eurOf(marginalCents),
    offered_mw: String(terms.offeredMw),
    requested_mw: String(requestedMw),
    allocated_mw: String(allocatedMw),
    income_eur: fee(allocatedMw),
    operator_share_eur: operatorEur,
    neighbour_share_eur: neighbourEur,
    vat_eur: vatEur,
    parties: [...awardedMw]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([party, mw]) => ({ party, mw: String(mw), fee_eur: fee(mw) })),
  };
}

function auctionText({ parties, ...figures }: ReturnType<typeof auctionReport>, { t, format }: Language): TextTable[] {
  return [
    {
      title: t('calc.auction.parties'),
      headings: [t('common.party'), t('calc.auction.allocated_mw'), t('calc.auction.fee')],
      labels: 1,
      rows: parties.map(({ party, mw, fee_eur }) => [party, format.number(mw), format.number(fee_eur, 2)]),
    },
    {
      title: t('calc.auction.result'),
      headings: ['', ''],
      labels: 1,
      rows: (Object.keys(figures) as (keyof typeof figures)[]).map((name) => [
        t(`calc.auction.${name}`),
        format.number(figures[name], name.endsWith('_mw') ? 0 : 2),
      ]),
    },
  ];
}

export const auction: Calculation = {
  description: 'clear one product of a capacity auction',
  tables: Object.values(TABLES),
  async run(files, language, reading = {}) {
    const { tables, notes, refuseIfFaulty } = await readFolder(files, TABLES, reading, language.t);
    const given = new Map(readSettings([tables.settings], SETTINGS).map(({ name, value }) => [name, value]));
    refuseIfFaulty();
    const lacking = ['offered_mw', 'hours'].filter((name) => !given.has(name));
    if (lacking.length > 0) {
      throw new FolderRefusal(
        lacking.map((name) => `${SETTINGS_TABLE.file}: ${language.t('calc.problems.noSetting', { name })}`),
      );
    }

    const percent = (name: 'vat_percent' | 'income_share_percent') =>
      given.get(name) ?? PARAMETERS[name].enacted.at(-1)![1];
    const terms = {
      offeredMw: Number(given.get('offered_mw')),
      hours: Number(given.get('hours')),
      vatPercent: percent('vat_percent'),
      sharePercent: percent('income_share_percent'),
    };
    const bids = tables.bids.records.map(({ values }): PartyBid => ({
      party: values.party!,
      mw: Number(values.mw),
      cents: centsOf(values.eur_mwh!),
    }));
    const report = auctionReport(clearProduct(terms.offeredMw, bids), terms);
    return { json: report, text: () => auctionText(report, language), notes };
  },
};
