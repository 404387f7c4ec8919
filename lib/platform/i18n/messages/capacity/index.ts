import { defineMessages } from '../../define-messages';
import { pages } from './pages';
import { refusal } from './refusal';

export const capacity = defineMessages({
  ...pages,
  horizon: {
    yearly: ['Yearly', 'Vjetor'],
    monthly: ['Monthly', 'Mujor'],
    weekly: ['Weekly', 'Javor'],
    daily: ['Daily', 'Ditor'],
    intraday: ['Intraday', 'Brenda ditës'],
  },
  flow: {
    import: ['Import', 'Import'],
    export: ['Export', 'Eksport'],
    both: ['Both directions', 'Të dy drejtimet'],
  },
  notice: {
    proposed: [
      '{operator} asks you to agree {count, plural, one {an NTC figure} other {# NTC figures}}',
      '{operator} ju kërkon të miratoni {count, plural, one {një vlerë NTC} other {# vlera NTC}}',
    ],
    agreed: [
      '{operator} agreed {count, plural, one {an NTC figure} other {# NTC figures}}',
      '{operator} miratoi {count, plural, one {një vlerë NTC} other {# vlera NTC}}',
    ],
    differs: ['{operator} gave its own NTC for {direction}', '{operator} dha NTC-në e vet për {direction}'],
    differsBody: [
      '{theirs} MW against our {own} MW, from {from} until {until}. The lower stands. Its reason: {reason}',
      '{theirs} MW kundrejt {own} MW tona, nga {from} deri më {until}. Vlen më e ulëta. Arsyeja: {reason}',
    ],
    maintenance: ['Maintenance lowers {direction} by {mw} MW', 'Mirëmbajtja ul {direction} me {mw} MW'],
    maintenanceCancelled: ['Maintenance on {direction} is called off', 'Mirëmbajtja në {direction} u anulua'],
    maintenanceBody: ['From {from} until {until}: {reason}', 'Nga {from} deri më {until}: {reason}'],
  },
  refusal,
});

export const capacityActions = defineMessages({
  addHomeOperator: ['Entered the home operator', 'Regjistroi operatorin vendas'],
  editOperator: ['Changed an operator', 'Ndryshoi një operator'],
  addBorder: ['Added a border', 'Shtoi një kufi'],
  changeBorderDates: ['Changed a border’s dates', 'Ndryshoi datat e një kufiri'],
  setBorderTerms: ['Set a border’s terms', 'Caktoi kushtet e një kufiri'],
  enterNtc: ['Entered an NTC', 'Regjistroi një NTC'],
  importNtc: ['Imported NTC from a table', 'Importoi NTC nga një tabelë'],
  answerNtc: ['Answered an NTC figure', 'Iu përgjigj një vlere NTC'],
  recordNtcAnswer: ['Recorded a neighbour’s answer on NTC', 'Regjistroi përgjigjen e fqinjit për NTC'],
  planMaintenance: ['Entered a maintenance', 'Regjistroi një mirëmbajtje'],
  cancelMaintenance: ['Called off a maintenance', 'Anuloi një mirëmbajtje'],
});
