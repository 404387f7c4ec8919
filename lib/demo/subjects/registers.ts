import { HOUR_MS, type Day } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import type { Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { uploadSteps, type DemoFile } from '../story/upload-step';
import { COMPANIES, eicOf, GROUPS, marked, niptOf, PROVIDERS, type Group } from '../world/companies';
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

const membershipsFile = (name: string, from: Day, partiesOf: (group: Group) => string[]): DemoFile => ({
  kind: 'memberships',
  name,
  columns: ['group', 'group_name', 'party', 'leader', 'valid_from'],
  rows: () =>
    GROUPS.flatMap((group) =>
      partiesOf(group).map((party) => [group.code, marked(group.name), party, yesOrNo(party === group.leader), from]),
    ),
});

const pointsFile = (from: Day): DemoFile => ({
  kind: 'points',
  name: 'pikat-e-matjes.csv',
  columns: ['point', 'name', 'direction', 'party', 'valid_from', 'profile', 'profile_mw'],
  rows: () =>
    SITES.map(({ point, name, party, technology, mw }) => {
      const profile = PROFILES[technology]?.code;
      return [point, name, isLoad(technology) ? 'consumption' : 'generation', party, from, profile, profile && mw];
    }),
});

export function registerSteps({ opening, firstDay, published: [, { month }] }: Timeline): Step[] {
  const founders = membershipsFile('grupet.csv', firstDay, ({ leader, members }) => [leader, ...members]);
  const latecomers = membershipsFile('anetar-i-ri.csv', `${month}-16`, ({ latecomer }) =>
    latecomer ? [latecomer] : [],
  );
  const registers = [partiesFile(firstDay), founders, PROFILES_FILE, pointsFile(firstDay)];
  return [
    ...uploadSteps(opening + HOUR_MS, STAFF.marketOperator, registers),
    ...uploadSteps(momentOn(addWorkingDays(`${month}-08`, 1), '13:20'), STAFF.marketOperator, [latecomers]),
  ];
}
