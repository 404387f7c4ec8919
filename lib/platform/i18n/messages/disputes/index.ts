import { defineMessages } from '../../define-messages';

export const disputes = defineMessages({
  nav: {
    disputes: ['Disputes', 'Kundërshtimet'],
    cycle: ['Month’s close', 'Mbyllja e muajit'],
  },
  approval: {
    samePerson: [
      'You prepared this, so a second member of staff must approve it: {names}.',
      'Këtë e përgatitët ju, prandaj duhet ta miratojë një punonjës i dytë: {names}.',
    ],
    alone: [
      'You prepared this, so a second member of staff must approve it, and there is none yet. An administrator can invite one under Users, as an administrator or for settlement, or set “A second member of staff publishes a run and issues invoices” to No from today under Parameters.',
      'Këtë e përgatitët ju, prandaj duhet ta miratojë një punonjës i dytë, por ende nuk ka një të tillë. Administratori mund ta ftojë te Përdoruesit, si administrator ose për llogaritjet, ose te Parametrat ta vendosë “Një punonjës i dytë publikon llogaritjen dhe lëshon faturat” në Jo duke filluar nga sot.',
    ],
  },
});

export const disputeActions = defineMessages({});

export const disputeParameters = defineMessages({
  second_approval: [
    'A second member of staff publishes a run and issues invoices',
    'Një punonjës i dytë publikon llogaritjen dhe lëshon faturat',
  ],
});
