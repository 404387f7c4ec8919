import { ucteLine } from '@/lib/formats/grid/write-ucte';
import type { InputFile } from '@/lib/formats/read-result';

// A made-up region on a winter evening. No station, line or figure in it is real.

/** Code, name, load in MW, and for a plant its output and its capacity. */
type Station = [code: string, name: string, loadMw: number, mw?: number, maxMw?: number];
/** Its ends and its length in km. */
type Line = [from: string, to: string, km: number];

interface Country {
  zone: string;
  stations: Station[];
  lines: Line[];
  /** The 400 kV node, and the tap in use. Its 220 kV node has the same code but for the level. */
  transformers: [code: string, tap: number][];
}

const SLACK = 'GANEMO1';

const COUNTRIES: Country[] = [
  {
    zone: 'AL',
    stations: [
      ['AUJEVA1', 'Ujëvara', 0, 420, 900],
      ['AUJEVA2', 'Ujëvara', 60, 180, 400],
      ['AKRYEQ1', 'Kryqëzimi', 330],
      ['AKRYEQ2', 'Kryqëzimi', 210],
      ['ALIQEN2', 'Liqeni', 90, 130, 300],
      ['ALIMAN2', 'Limani', 160],
      ['AULLIS1', 'Ullishta', 230, 260, 500],
      ['AULLIS2', 'Ullishta', 120, 110, 200],
    ],
    lines: [
      ['AUJEVA1', 'AKRYEQ1', 95],
      ['AKRYEQ1', 'AULLIS1', 110],
      ['AUJEVA2', 'ALIQEN2', 45],
      ['ALIQEN2', 'AKRYEQ2', 80],
      ['AKRYEQ2', 'ALIMAN2', 35],
      ['ALIMAN2', 'AULLIS2', 85],
      ['AUJEVA2', 'ALIMAN2', 105],
      ['AKRYEQ1', 'XKR_GO11', 80],
      ['ALIQEN2', 'XLI_GO21', 30],
      ['AUJEVA1', 'XUJ_FU11', 70],
      ['AUJEVA2', 'XUJ_FU21', 40],
      ['AULLIS1', 'XUL_AN11', 90],
    ],
    transformers: [
      ['AUJEVA1', 0],
      ['AKRYEQ1', 1],
      ['AULLIS1', 0],
    ],
  },
  {
    zone: 'ME',
    stations: [
      ['0GORJE1', 'Gorje', 220],
      ['0GORJE2', 'Gorje', 150, 120, 300],
      ['0KLISU1', 'Klisura', 90, 380, 900],
      ['0KLISU2', 'Klisura', 70, 240, 450],
      ['0UVALA1', 'Uvala', 280, 150, 250],
    ],
    lines: [
      ['0GORJE1', '0KLISU1', 100],
      ['0GORJE1', '0UVALA1', 60],
      ['0KLISU1', '0UVALA1', 130],
      ['0GORJE2', '0KLISU2', 90],
      ['0GORJE1', 'XKR_GO11', 65],
      ['0GORJE2', 'XLI_GO21', 35],
      ['0KLISU1', 'XKL_FU11', 75],
    ],
    transformers: [
      ['0GORJE1', 0],
      ['0KLISU1', 0],
    ],
  },
  {
    zone: 'KS',
    stations: [
      ['_FUSHA1', 'Fusha', 380, 560, 1000],
      ['_FUSHA2', 'Fusha', 260, 150, 300],
    ],
    lines: [
      ['_FUSHA1', 'XUJ_FU11', 85],
      ['_FUSHA2', 'XUJ_FU21', 55],
      ['_FUSHA1', 'XKL_FU11', 70],
    ],
    transformers: [['_FUSHA1', 0]],
  },
  {
    zone: 'GR',
    stations: [
      [SLACK, 'Anemos', 900, 700, 1600],
      ['GPETRA1', 'Petra', 500, 660, 1200],
    ],
    lines: [
      [SLACK, 'GPETRA1', 70],
      [SLACK, 'XUL_AN11', 65],
    ],
    transformers: [],
  },
];

const is400 = (code: string): boolean => code[6] === '1';
const rounded = (value: number): number => Number(value.toFixed(2));

function nodeLine([code, name, loadMw, mw, maxMw = 0]: Station): string {
  const node = { code, name, status: 0, type: 0, loadMw, loadMvar: rounded(loadMw / 4) };
  if (mw === undefined) return ucteLine('N', node);
  return ucteLine('N', {
    ...{ ...node, type: code === SLACK ? 3 : 2, kv: is400(code) ? 405 : 228, mw: -mw, mvar: 0 },
    ...{ minMw: 0, maxMw: -maxMw, minMvar: rounded(0.35 * maxMw), maxMvar: rounded(-0.5 * maxMw) },
  });
}

function branchLine([from, to, km]: Line): string {
  const [r, x, b, amperes] = is400(from) ? [0.03, 0.31, 3.6, 1900] : [0.08, 0.42, 2.7, to.startsWith('X') ? 560 : 800];
  return ucteLine('L', {
    from,
    to,
    order: 1,
    status: 0,
    r: rounded(r * km),
    x: rounded(x * km),
    b: rounded(b * km),
    amperes,
  });
}

function fileOf({ zone, stations, lines, transformers }: Country): InputFile {
  const ends = (code: string) => ({ from: code, to: `${code.slice(0, 6)}2`, order: 1 });
  const rating = { status: 0, kv1: 400, kv2: 225, mva: 600, r: 0.5, x: 32, b: -3, g: 1, amperes: 866 };
  const xNodes = lines.map(([, to]) => to).filter((code) => code.startsWith('X'));
  const text = [
    ...['##C 2007.05.01', 'A made-up grid. It describes no real network.', '##N', `##Z${zone}`],
    ...[...stations.map(nodeLine), '##ZXX', ...xNodes.map((code) => nodeLine([code, '', 0]))],
    ...['##L', ...lines.map(branchLine)],
    ...['##T', ...transformers.map(([code]) => ucteLine('T', { ...ends(code), ...rating }))],
    ...[
      '##R',
      ...transformers.map(([code, ratioTap]) =>
        ucteLine('R', { ...ends(code), ratioStep: 1.25, ratioTaps: 8, ratioTap }),
      ),
    ],
  ];
  return { name: `${zone}.uct`, bytes: new TextEncoder().encode(`${text.join('\n')}\n`) };
}

/** A file for each country, to be merged at the X-nodes. */
export const regionalModel = (): InputFile[] => COUNTRIES.map(fileOf);
