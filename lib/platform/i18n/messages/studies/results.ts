import { defineMessages } from '../../define-messages';

export const flowWords = defineMessages({
  converged: [
    'The load flow converges in {iterations} iterations, with losses of {losses} MW.',
    'Flukset e fuqisë konvergjojnë në {iterations} iteracione, me humbje prej {losses} MW.',
  ],
  references: ['Balanced at: {names}.', 'Balancohet në: {names}.'],
  atLimit: ['At a reactive limit ({count}): {names}.', 'Në kufirin e fuqisë reaktive ({count}): {names}.'],
  dead: [
    'Cut off from every source, with {mw} MW of load ({count}): {names}.',
    'Të shkëputura nga çdo burim, me {mw} MW ngarkesë ({count}): {names}.',
  ],
  noSource: [
    'The load flow cannot be solved: no node holds a voltage. Make a generator’s node the slack, or a PV node.',
    'Flukset e fuqisë nuk zgjidhen: asnjë nyje nuk e mban tensionin. Bëjeni nyjën e një gjeneratori nyje balancuese ose PV.',
  ],
  diverged: [
    'The load flow does not converge. The largest mismatch is at {bus}: the grid may be unable to carry this load.',
    'Flukset e fuqisë nuk konvergjojnë. Mospërputhja më e madhe është në {bus}: rrjeti mund të mos e përballojë këtë ngarkesë.',
  ],
  singular: [
    'The load flow cannot be solved: its equations are singular. Look for impedances that cancel, near {bus}.',
    'Flukset e fuqisë nuk zgjidhen: ekuacionet janë singulare. Kërkoni impedanca që anulojnë njëra-tjetrën, pranë {bus}.',
  ],
  reactiveLimits: [
    'The load flow converges only if units exceed their reactive limits. Reactive power is short near {bus}.',
    'Flukset e fuqisë konvergjojnë vetëm nëse njësitë i kalojnë kufijtë reaktivë. Fuqia reaktive nuk mjafton pranë {bus}.',
  ],
  buses: ['Nodes', 'Nyjet'],
  branches: ['Branches', 'Degët'],
  bus: ['Node', 'Nyja'],
  name: ['Name', 'Emri'],
  from: ['From', 'Nga'],
  to: ['To', 'Në'],
  voltage: ['Voltage, pu', 'Tensioni, p.u.'],
  angle: ['Angle, °', 'Këndi, °'],
});

export const resultWords = defineMessages({
  capacity: ['Transfer capacity', 'Kapaciteti i transmetimit'],
  direction: ['Direction', 'Drejtimi'],
  baseExchange: ['Base exchange, MW', 'Shkëmbimi bazë, MW'],
  maxShift: ['Largest secure shift, MW', 'Zhvendosja më e madhe e sigurt, MW'],
  ttc: ['TTC, MW', 'TTC, MW'],
  trm: ['TRM, MW', 'TRM, MW'],
  ntc: ['NTC, MW', 'NTC, MW'],
  exactTrm: [
    'Before rounding, TRM is {mw} MW. NTC is TTC less that, rounded down.',
    'Para rrumbullakimit, TRM është {mw} MW. NTC është TTC minus kjo vlerë, e rrumbullakuar poshtë.',
  ],
  leftOut: [
    'Nodes cut off in the base case, and left out with their {mw} MW of load ({count}): {names}.',
    'Nyje të shkëputura në skenarin bazë, të lëna jashtë bashkë me ngarkesën e tyre prej {mw} MW ({count}): {names}.',
  ],
  limitedBy: ['Limited by: {limit}', 'Kufizohet nga: {limit}'],
  intact: ['All in service', 'Të gjitha në punë'],
  whenIntact: ['{what}, with all elements in service.', '{what}, me të gjithë elementët në punë.'],
  afterOutage: ['{what}, after the outage of {outage}.', '{what}, pas daljes nga puna të {outage}.'],
  reached: {
    thermal: ['the thermal limit of {element}', 'kufiri termik i {element}'],
    lowVoltage: ['the lower voltage limit at {element}', 'kufiri i poshtëm i tensionit në {element}'],
    highVoltage: ['the upper voltage limit at {element}', 'kufiri i sipërm i tensionit në {element}'],
    noSolution: ['a load flow with no solution', 'flukse fuqie pa zgjidhje'],
    separation: ['the two sides coming apart', 'shkëputja e dy anëve'],
  },
  end: {
    exporterFull: [
      'the exporting side has no room left to raise its output.',
      'ana eksportuese nuk ka më rezervë për të rritur prodhimin.',
    ],
    importerAtMinimum: [
      'the importing side has no room left to lower its output.',
      'ana importuese nuk ka më hapësirë për të ulur prodhimin.',
    ],
    importerAtZero: ['the importing side’s output reaches zero.', 'prodhimi i anës importuese arrin në zero.'],
    searchBound: [
      'nothing up to the end of the search. Check that the monitored elements have limits.',
      'asgjë deri në fund të kërkimit. Kontrolloni që elementët e monitoruar të kenë kufij.',
    ],
  },
  kind: {
    thermal: ['Overload', 'Mbingarkesë'],
    lowVoltage: ['Low voltage', 'Tension i ulët'],
    highVoltage: ['High voltage', 'Tension i lartë'],
    noSolution: ['No load flow solution', 'Flukse pa zgjidhje'],
    separation: ['The sides come apart', 'Anët shkëputen'],
  },
  insecure: [
    'The base case is insecure before any shift, so it gives no capacity. Violations: {count}.',
    'Skenari bazë është i pasigurt që para çdo zhvendosjeje, prandaj nuk jep kapacitet. Shkelje: {count}.',
  ],
  apart: [
    'The grid’s main island does not hold both sides, so they can exchange nothing.',
    'Ishulli kryesor i rrjetit nuk i përfshin të dyja anët, prandaj ato nuk mund të shkëmbejnë asgjë.',
  ],
  islanding: [
    'Outages that cut nodes off, after which the rest of the grid was checked ({count}): {names}.',
    'Dalje nga puna që shkëputin nyje, pas të cilave u kontrollua pjesa tjetër e rrjetit ({count}): {names}.',
  ],
  violations: ['Violations in the base case', 'Shkeljet në skenarin bazë'],
  excused: ['Broken, but set aside', 'Të shkelura, por të përjashtuara'],
  loadings: [
    'Highest loadings at the largest secure shift',
    'Ngarkimet më të larta në zhvendosjen më të madhe të sigurt',
  ],
  violation: ['Violation', 'Shkelja'],
  element: ['Element', 'Elementi'],
  outage: ['Outage', 'Dalja nga puna'],
  value: ['Value', 'Vlera'],
  loading: ['Loading, %', 'Ngarkimi, %'],
  perUnit: ['{value} pu', '{value} p.u.'],
});

export const settingFaults = defineMessages({
  unknownZone: ['The model has no country or area “{name}”.', 'Modeli nuk ka shtet ose zonë “{name}”.'],
  zoneOnBothSides: ['{name} cannot be on both sides.', '{name} nuk mund të jetë në të dyja anët.'],
  unknownElement: ['The model has no element “{name}” in service.', 'Modeli nuk ka element “{name}” në punë.'],
  notMonitored: [
    '“{name}” is neither a monitored element nor a node at the end of one, so it has no limit to set aside.',
    '“{name}” nuk është as element i monitoruar, as nyje në skaj të tij, prandaj nuk ka kufi për të përjashtuar.',
  ],
  notAnOutage: ['“{name}” is not on the list of outages.', '“{name}” nuk është në listën e daljeve nga puna.'],
  unknownUnit: ['The model has no generating unit “{name}”.', 'Modeli nuk ka njësi gjeneruese “{name}”.'],
  twice: ['“{name}” is given twice.', '“{name}” është dhënë dy herë.'],
  tooLong: [
    'The list has more elements than its limit of {name}. Choose fewer.',
    'Lista ka më shumë elementë se kufiri prej {name}. Zgjidhni më pak.',
  ],
  noCosts: [
    'A shift by merit order needs the cost of at least one unit in {name}.',
    'Zhvendosja sipas renditjes ekonomike kërkon koston e të paktën një njësie në {name}.',
  ],
  nothingMonitored: ['Monitor at least one element in service.', 'Monitoroni të paktën një element në punë.'],
  oneGrid: ['The folder needs either this file or {other}.', 'Dosjes i duhet ose ky skedar, ose {other}.'],
});
