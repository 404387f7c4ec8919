import { plainWords } from '../cells/units';
import { listed, refuse } from '../findings';

/** The zones around Albania and the two whose prices it refers to: EIC, ISO code and names. */
const AREAS = {
  AL: '10YAL-KESH-----5, ALB, Albania, Shqipëria, ALPEX',
  XK: '10Y1001C--00100H, XKX, KS, Kosovo, Kosova',
  ME: '10YCS-CG-TSO---S, MNE, Montenegro, Mali i Zi',
  GR: '10YGR-HTSO-----Y, GRC, Greece, Greqia',
  MK: '10YMK-MEPSO----8, MKD, North Macedonia, Maqedonia e Veriut',
  RS: '10YCS-SERBIATSOV, SRB, Serbia, SEEPEX',
  BG: '10YCA-BULGARIA-R, BGR, Bulgaria, Bullgaria',
  HU: '10YHU-MAVIR----U, HUN, Hungary, Hungaria, HUPX',
};

const keyOf = (name: string): string => plainWords(name).join('');
const CODES = new Map(
  Object.entries(AREAS).flatMap(([code, names]) => [code, ...names.split(', ')].map((name) => [keyOf(name), code])),
);

/** The one zone that these names mean: its country code, or the name as written where it is not a known one. */
export function onlyArea(names: Iterable<string>): string | null {
  const bare = [...names].map((name) => name.replace(/^BZN\s?\|\s?/i, '').trim()).filter(Boolean);
  const areas = new Set(bare.map((name) => CODES.get(keyOf(name)) ?? name.toUpperCase()));
  if (areas.size > 1) refuse('severalAreas', { areas: listed(areas) });
  return [...areas][0] ?? null;
}
