import { zonesOf, type Grid } from '../model';
import { elementsOf, sideOf } from './elements';
import { STUDY_LISTS, type StudySettings } from './study';

export interface SettingsFault {
  code:
    | 'unknownZone'
    | 'zoneOnBothSides'
    | 'unknownElement'
    | 'notMonitored'
    | 'notAnOutage'
    | 'unknownUnit'
    | 'twice'
    | 'tooLong'
    | 'noCosts'
    | 'nothingMonitored';
  setting: keyof StudySettings;
  /** The zone, element, unit or limit that is meant. */
  name: string;
}

/** Everything in the settings that does not fit this grid. */
export function checkSettings(grid: Grid, settings: StudySettings): SettingsFault[] {
  const { sides, method, setAside, costs } = settings;
  const faults: SettingsFault[] = [];
  function demand(
    code: SettingsFault['code'],
    setting: keyof StudySettings,
    names: readonly string[],
    known: Iterable<string>,
  ) {
    const all = new Set(known);
    for (const name of new Set(names)) if (!all.has(name)) faults.push({ code, setting, name });
  }
  demand('unknownZone', 'sides', sides.flat(), zonesOf(grid));
  for (const name of sides[0].filter((zone) => sides[1].includes(zone))) {
    faults.push({ code: 'zoneOnBothSides', setting: 'sides', name });
  }
  const sidesAreSound = faults.length === 0;

  const elements = elementsOf(grid);
  for (const list of ['planned', 'outages', 'monitored'] as const) {
    if (settings[list].length > STUDY_LISTS[list])
      faults.push({ code: 'tooLong', setting: list, name: `${STUDY_LISTS[list]}` });
    demand(
      'unknownElement',
      list,
      settings[list],
      elements.map(({ id }) => id),
    );
  }
  const [listed, planned] = [new Set(settings.monitored), new Set(settings.planned)];
  const monitored = elements.filter(({ id }) => listed.has(id) && !planned.has(id));
  if (monitored.length === 0) faults.push({ code: 'nothingMonitored', setting: 'monitored', name: '' });
  const watched = monitored.flatMap(({ id, from, to }) => [id, grid.buses[from]!.id, grid.buses[to]!.id]);
  demand(
    'notMonitored',
    'setAside',
    setAside.map(({ element }) => element),
    watched,
  );
  demand(
    'notAnOutage',
    'setAside',
    setAside.flatMap(({ outage }) => outage ?? []),
    settings.outages,
  );
  demand(
    'unknownUnit',
    'costs',
    costs.map(({ unit }) => unit),
    grid.units.map(({ id }) => id),
  );

  const priced = new Set<string>();
  for (const { unit } of costs) {
    if (priced.has(unit)) faults.push({ code: 'twice', setting: 'costs', name: unit });
    priced.add(unit);
  }
  for (const [side, zones] of method === 'merit' && sidesAreSound ? sides.entries() : []) {
    const units = grid.units.filter(({ bus }) => sideOf(grid, sides, bus) === side);
    if (units.some(({ id, cost }) => cost !== null || priced.has(id))) continue;
    faults.push({ code: 'noCosts', setting: 'costs', name: zones.join(', ') });
  }
  return faults;
}
