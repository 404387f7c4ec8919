import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import type { Step } from '../story/steps';
import type { Timeline } from '../story/timeline';
import { uploadSteps, type DemoFile } from '../story/upload-step';
import { COMPANIES, eicOf, marked, niptOf, PROVIDERS } from '../world/companies';
import { isLoad } from '../world/shapes';
import { SITES } from '../world/sites';
import { STAFF } from './people';
import { PROFILES, PROFILES_FILE } from './profiles';

const yesOrNo = (flag?: boolean): string => (flag ? 'po' : 'jo');

const partiesFile = (from: Day): DemoFile => ({
  kind: 'parties',
  name: 'palet.csv',
  columns: ['code', 'name', 'kind', 'nipt', 'eic', 'address', 'provider', 'foreign', 'valid_from'],
  rows: () =>
    COMPANIES.map(({ code, name, kind, town, foreign }, index) => [
      ...[code, marked(name), kind, niptOf(index + 1), eicOf(code)],
      foreign ? `${index + 1} Fairy Tale Lane, ${town}` : `Rruga e Përrallave ${index + 1}, ${town}`,
      ...[yesOrNo(PROVIDERS.some(({ party }) => party === code)), yesOrNo(foreign), from],
    ]),
});

/** The distribution operator reads the points on its network; OST reads the rest. */
const ON_DISTRIBUTION = ['KANDILI', 'VITORJA', 'QEROSI', 'XHUXHI', 'RRJETA'];

const pointsFile = (from: Day): DemoFile => ({
  kind: 'points',
  name: 'pikat-e-matjes.csv',
  columns: ['point', 'name', 'direction', 'party', 'valid_from', 'profile', 'profile_mw', 'reader'],
  rows: () =>
    SITES.map(({ point, name, party, technology, mw }) => {
      const profile = PROFILES[technology]?.code;
      const reader = ON_DISTRIBUTION.includes(party) ? 'RRJETA' : null;
      return [
        point,
        name,
        isLoad(technology) ? 'consumption' : 'generation',
        party,
        from,
        profile,
        profile && mw,
        reader,
      ];
    }),
});

export const registerSteps = ({ opening, firstDay }: Timeline): Step[] =>
  uploadSteps(opening + HOUR_MS, STAFF.marketOperator, [partiesFile(firstDay), PROFILES_FILE, pointsFile(firstDay)]);
