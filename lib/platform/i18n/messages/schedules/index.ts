import { defineMessages } from '../../define-messages';
import { calc } from './calc';
import { notice } from './notice';
import { refusal } from './refusal';
import { board, border, extend } from './staff';

export const schedules = defineMessages({
  refusal,
  notice,
  calc,
  board,
  extend,
  border,
  reason: ['Reason', 'Arsyeja'],
  delivered: ['Confirmed nominations', 'Nominimet e konfirmuara'],
  kind: {
    generation: ['Generation', 'Gjenerim'],
    consumption: ['Consumption', 'Konsum'],
    purchase: ['Purchase', 'Blerje'],
    sale: ['Sale', 'Shitje'],
    import: ['Import', 'Import'],
    export: ['Export', 'Eksport'],
  },
  series: {
    generation: ['Generation', 'Gjenerimi'],
    consumption: ['Consumption', 'Konsumi'],
    purchase: ['Purchase from {counterparty}', 'Blerje nga {counterparty}'],
    sale: ['Sale to {counterparty}', 'Shitje te {counterparty}'],
    import: ['Import from {counterparty}', 'Import nga {counterparty}'],
    export: ['Export to {counterparty}', 'Eksport në {counterparty}'],
  },
  process: { dayAhead: ['Day-ahead', 'Dita në avancë'], intraday: ['Intraday', 'Brenda ditës'] },
  phase: {
    notOpen: ['Not open yet', 'Ende e pahapur'],
    dayAhead: ['Day-ahead gate open', 'Hapur për ditën në avancë'],
    between: ['Between the gates', 'Ndërmjet afateve'],
    intraday: ['Intraday gate open', 'Hapur për ndryshime brenda ditës'],
    closed: ['Closed', 'E mbyllur'],
  },
  channel: {
    grid: ['Grid', 'Tabela'],
    file: ['File', 'Skedar'],
    api: ['API', 'API'],
    standing: ['Standing schedule', 'Skedul i përhershëm'],
    staff: ['Entered by OST', 'Regjistruar nga OST'],
    curtailment: ['Curtailment', 'Kufizim kapaciteti'],
  },
  cause: {
    gate: ['At the gate', 'Në mbyllje të afatit'],
    intraday: ['Intraday change', 'Ndryshim brenda ditës'],
    curtailment: ['Curtailment', 'Kufizim kapaciteti'],
  },
});

export const scheduleActions = defineMessages({
  submitSchedule: ['Nominated a schedule', 'Nominoi një skedul'],
  enterSchedule: ['Entered a schedule for a party', 'Regjistroi një skedul për një palë'],
  submitBorderValues: ['Sent a border’s values', 'Dërgoi vlerat e një kufiri'],
  enterBorderValues: ['Entered a neighbour’s values', 'Regjistroi vlerat e një operatori fqinj'],
  closeDayAheadGate: ['Matched the day-ahead schedules', 'Rakordoi skedulet e ditës në avancë'],
  extendGate: ['Extended a gate', 'Shtyu një afat nominimi'],
  remindOfGate: ['Sent reminders before a gate', 'Dërgoi kujtesa para mbylljes së afatit'],
  deliverPositions: ['Passed confirmed positions to settlement', 'Kaloi pozicionet e konfirmuara për llogaritje'],
});
