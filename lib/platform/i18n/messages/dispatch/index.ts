import { defineMessages } from '../../define-messages';
import { pages } from './pages';
import { notice, refusal } from './refusal';
import { steps } from './steps';

export const dispatch = defineMessages({
  nav: {
    desk: ['Dispatcher’s desk', 'Tavolina e dispeçerit'],
    orders: ['Orders', 'Urdhrat'],
  },
  ...pages,
  ...steps,
  notice,
  refusal,
});

export const dispatchActions = defineMessages({
  placeOrders: ['Ordered reserves', 'Urdhëroi rezerva'],
  changeOrder: ['Changed or extended an order', 'Ndryshoi ose zgjati një urdhër'],
  agreeCapacity: ['Agreed the capacity for an order', 'Dakordësoi kapacitetin për një urdhër'],
  sendRequest: ['Sent a request for activation', 'Dërgoi një kërkesë për aktivizim'],
  answerOrder: ['Answered an order', 'Iu përgjigj një urdhri'],
  confirmReceipt: ['Confirmed receipt of a message', 'Konfirmoi marrjen e një mesazhi'],
  confirmExecution: ['Confirmed an order’s execution', 'Konfirmoi ekzekutimin e një urdhri'],
  withdrawOrder: ['Withdrew an order', 'Tërhoqi një urdhër'],
  chaseOrder: ['Alerted to a late step of an order', 'Sinjalizoi një hap të vonuar të një urdhri'],
  recordDelivery: ['Recorded the power delivered', 'Regjistroi fuqinë e lëvruar'],
  watchDelivery: ['Notified a deviation from an order', 'Njoftoi një devijim nga urdhri'],
  cutOrder: ['Cut an order', 'Reduktoi një urdhër'],
});

export const dispatchParameters = defineMessages({
  order_notice_minutes: [
    'Cross-border notice and capacity, before the start',
    'Njoftimi dhe kapaciteti ndërkufitar, para fillimit',
  ],
  order_request_minutes: ['Cross-border request, before the start', 'Kërkesa ndërkufitare, para fillimit'],
  order_answer_minutes: ['Cross-border answer, before the start', 'Përgjigjja ndërkufitare, para fillimit'],
  order_alert_minutes: ['Alert of an unanswered order, after', 'Sinjalizimi i urdhrit pa përgjigje, pas'],
  full_activation_minutes: ['Full activation time of mFRR', 'Koha e plotë e aktivizimit të mFRR'],
  shortest_activation_minutes: ['Shortest activation of mFRR', 'Aktivizimi më i shkurtër i mFRR'],
  daily_activation_minutes: ['Most cross-border mFRR in a day', 'Kohëzgjatja më e madhe ditore e mFRR ndërkufitare'],
  deviation_percent: ['Deviation from an order that is watched', 'Devijimi nga urdhri që mbikëqyret'],
  deviation_minutes: ['A deviation is notified after', 'Devijimi njoftohet pas'],
});
