import type { Technology } from './shapes';

/** What stands behind a metering point. */
export interface Site {
  point: string;
  name: string;
  party: string;
  technology: Technology;
  mw: number;
}

/** By party: each site's name, technology and greatest power. */
const SITES_OF_PARTY: Record<string, [name: string, technology: Technology, mw: number][]> = {
  ZANA: [
    ['HEC Zana e Madhe, njësia 1', 'reservoir', 210],
    ['HEC Zana e Madhe, njësia 2', 'reservoir', 210],
    ['HEC Zana e Vogël', 'reservoir', 120],
    ['HEC Vallja e Zanave', 'river', 36],
    ['Nevojat vetjake të kaskadës', 'industry', 2.5],
  ],
  FLOCKA: [
    ['HEC Floçka, njësia 1', 'reservoir', 125],
    ['HEC Floçka, njësia 2', 'reservoir', 125],
    ['HEC Krehri i Artë', 'river', 22],
  ],
  BOLLA: [
    ['HEC Bolla e Sipërme', 'reservoir', 90],
    ['HEC Bolla e Poshtme', 'river', 48],
  ],
  KUCEDRA: [
    ['HEC Shtatë Kokat', 'reservoir', 170],
    ['HEC Bishti i Kuçedrës', 'reservoir', 70],
    ['Nevojat vetjake të digës', 'industry', 1.2],
  ],
  XHUXHI: [
    ['HEC Xhuxhi 1', 'river', 14],
    ['HEC Xhuxhi 2', 'river', 11],
    ['HEC Mjekra e Gjatë', 'river', 8.5],
    ['HEC Kësula e Kuqe', 'river', 5],
  ],
  PERRIA: [
    ['HEC Kroi i Perrive', 'river', 27],
    ['HEC Uji i Pavdekësisë', 'river', 18],
    ['HEC Gurra e Fshehur', 'river', 9],
  ],
  BUKURA: [
    ['Parku diellor Flokartë, veri', 'solar', 70],
    ['Parku diellor Flokartë, jug', 'solar', 60],
    ['Parku diellor Molla e Artë', 'solar', 35],
  ],
  XIXA: [
    ['Parku diellor Xixëllonja 1', 'solar', 24],
    ['Parku diellor Xixëllonja 2', 'solar', 16],
    ['Çatitë diellore Shkëndija', 'solar', 4],
  ],
  SHURDHI: [
    ['Parku i erës Kreshta e Shurdhit', 'wind', 42],
    ['Parku i erës Qafa e Stuhisë', 'wind', 24],
  ],
  KANDILI: [
    ['Bizneset, zona qendrore', 'business', 58],
    ['Bizneset, zona bregdetare', 'business', 34],
    ['Familjet, zona qendrore', 'households', 46],
    ['Qendra tregtare Shpella e Thesarit', 'business', 6.5],
    ['Fabrika e qelqit Këpuca e Kristaltë', 'industry', 12],
    ['Çatitë diellore të klientëve', 'solar', 9],
  ],
  VITORJA: [
    ['Familjet, rajoni i Tiranës', 'households', 215],
    ['Familjet, rajoni i Durrësit', 'households', 105],
    ['Familjet, rajoni i Shkodrës', 'households', 72],
    ['Familjet, rajoni i Elbasanit', 'households', 64],
    ['Familjet, rajoni i Fierit', 'households', 78],
    ['Familjet, rajoni i Korçës', 'households', 48],
    ['Familjet, rajoni i Vlorës', 'households', 60],
    ['Bizneset e vogla', 'business', 120],
  ],
  QEROSI: [
    ['Bizneset, zona e portit', 'business', 26],
    ['Hotelet Kështjella e Rërës', 'business', 11],
    ['Mulliri i Qerosit', 'industry', 7],
    ['Ujësjellësi Shtamba e Pashtershme', 'industry', 9],
  ],
  BALOZI: [
    ['Furra e çelikut Topuzi', 'industry', 44],
    ['Petëzimi Shpata e Balozit', 'industry', 17],
    ['Ferrokromi Kudhra', 'industry', 26],
  ],
  DIVI: [
    ['Fabrika e çimentos Guri i Divit', 'industry', 21],
    ['Gurorja Mali i Qelqtë', 'industry', 5.5],
  ],
  RRJETA: [
    ['Humbjet në shpërndarje, veri', 'losses', 52],
    ['Humbjet në shpërndarje, qendër', 'losses', 66],
    ['Humbjet në shpërndarje, jug', 'losses', 41],
  ],
  OST: [
    ['Humbjet në rrjetin 400 kV', 'losses', 6],
    ['Humbjet në rrjetin 220 kV', 'losses', 13],
    ['Humbjet në rrjetin 110 kV', 'losses', 12],
  ],
};

export const SITES: Site[] = Object.entries(SITES_OF_PARTY).flatMap(([party, sites]) =>
  sites.map(([name, technology, mw], index) => ({ point: `${party}-0${index + 1}`, name, party, technology, mw })),
);
