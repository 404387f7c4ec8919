import { defineMessages } from '../../define-messages';

export const delegations = defineMessages({
  lead: [
    'Let another party nominate or bid for you. You stay answerable for what it sends, and the audit trail names you both.',
    'Lejoni një palë tjetër të nominojë ose të ofertojë për ju. Ju mbeteni përgjegjës për atë që dërgon dhe gjurma e auditimit ju shënon të dyve.',
  ],
  given: ['Who acts for us', 'Kush vepron për ne'],
  givenEmpty: [
    'Nobody acts for your company. Its administrator can delegate nominating or bidding to another party.',
    'Askush nuk vepron për shoqërinë tuaj. Administratori i saj mund t’i delegojë një pale tjetër nominimin ose ofertimin.',
  ],
  received: ['For whom we act', 'Për kë veprojmë ne'],
  receivedEmpty: [
    'No party has delegated to your company. A delegation is given by the other party’s administrator.',
    'Asnjë palë nuk i ka deleguar shoqërisë suaj. Delegimin e nis administratori i palës tjetër nga portali i vet.',
  ],
  mandate: ['Work', 'Veprimtaria'],
  mandates: {
    nominate: ['Nominating', 'Nominimi'],
    bid: ['Bidding', 'Ofertimi'],
  },
  act: {
    nominate: ['Nominate', 'Nomino'],
    bid: ['Bid', 'Oferto'],
  },
  status: {
    active: ['In force', 'Në fuqi'],
    paused: ['The delegate cannot act now', 'Pala e deleguar nuk mund të veprojë tani'],
    coming: ['Not yet started', 'Ende pa filluar'],
    revoked: ['Ended early', 'Ndërprerë'],
    ended: ['Over', 'Përfunduar'],
  },
  grantedBy: ['Given by', 'Dhënë nga'],
  actions: ['Actions', 'Veprime'],
  new: ['New delegation', 'Delegim i ri'],
  grant: ['Delegate', 'Delego'],
  grantee: ['Party that will act for you', 'Pala që do të veprojë për ju'],
  daysHint: ['Days of sending, not of delivery.', 'Ditët e dërgimit, jo të lëvrimit.'],
  grantWarning: [
    'Its administrators and traders will see and send your schedules or bids on these days, and these bind your company. Both companies are told.',
    'Administratorët dhe tregtarët e saj do t’i shohin dhe dërgojnë skedulet ose ofertat tuaja në këto ditë, dhe ato janë detyruese për shoqërinë tuaj. Njoftohen të dyja shoqëritë.',
  ],
  revoke: ['End', 'Përfundo'],
  revokeSubmit: ['End the delegation', 'Përfundo delegimin'],
  revokeTitle: ['End the delegation with {party}?', 'Të përfundojë delegimi me {party}?'],
  revokeWarning: [
    'It ends at once, and both companies are told. Schedules and bids already sent stand.',
    'Ai përfundon menjëherë dhe njoftohen të dyja shoqëritë. Skedulet dhe ofertat e dërguara mbeten në fuqi.',
  ],
  granted: {
    title: [
      '{grantee} may {mandate, select, bid {bid} other {nominate}} for {grantor}',
      '{grantee} mund të {mandate, select, bid {ofertojë} other {nominojë}} për {grantor}',
    ],
    body: ['{by} gave this delegation, from {from} to {to}.', 'Këtë delegim e dha {by}, nga {from} deri më {to}.'],
  },
  revoked: {
    title: [
      '{grantee} may no longer {mandate, select, bid {bid} other {nominate}} for {grantor}',
      '{grantee} nuk mund të {mandate, select, bid {ofertojë} other {nominojë}} më për {grantor}',
    ],
    body: [
      '{by} ended the delegation that was given from {from} to {to}. What was already sent stands.',
      '{by} përfundoi delegimin e dhënë nga {from} deri më {to}. Ajo që është dërguar mbetet në fuqi.',
    ],
  },
  onBehalf: ['By {delegate} on behalf of {party}', 'Nga {delegate} në emër të {party}'],
});
