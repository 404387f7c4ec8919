import { defineMessages } from '../../define-messages';

export const interest = defineMessages({
  title: ['Late interest on {number}', 'Kamatëvonesa për {number}'],
  formula: [
    'Amount owed × (REPO rate + points) × days ÷ 365, from the day after the due day to the day of payment, rounded once.',
    'Detyrimi × (norma REPO + pikët) × ditët ÷ 365, nga dita pas afatit deri në ditën e pagesës, e rrumbullakosur një herë.',
  ],
  derivation: ['How it is worked out', 'Si llogaritet'],
  accrued: ['Interest so far', 'Kamatëvonesa deri tani'],
  running: ['Still running, on {amount}', 'Vazhdon të rritet, mbi {amount}'],
  paid: ['The document is paid', 'Dokumenti është shlyer'],
  charged: ['Charged', 'E faturuar'],
  waived: ['Waived', 'E falur'],
  proposed: ['Proposed', 'E propozuar'],
  outstanding: ['Not yet charged', 'Ende e pafaturuar'],
  tooMuch: ['Charged in excess', 'E faturuar më tepër'],
  days: ['Days', 'Ditë'],
  principal: ['Amount owed, {currency}', 'Detyrimi, {currency}'],
  rate: ['Rate, % a year', 'Norma, % në vit'],
  amount: ['Interest, {currency}', 'Kamata, {currency}'],
  none: ['No day bears interest.', 'Asnjë ditë nuk mbart kamatë.'],
  noRate: ['No REPO rate', 'Mungon norma REPO'],
  entries: ['Decisions', 'Vendimet'],
  through: ['Up to', 'Deri më'],
  empty: ['Nothing has been paid late.', 'Asgjë nuk është paguar me vonesë.'],
  awaitsApproval: ['Awaits approval', 'Në pritje të miratimit'],
  proposal: [
    '{name} proposed to charge {amount}, up to {day}. Another member of staff must approve it.',
    '{name} propozoi të faturohen {amount}, deri më {day}. Duhet ta miratojë një punonjës tjetër.',
  ],
  propose: ['Propose the invoice', 'Propozo faturën'],
  approve: ['Approve and issue', 'Mirato dhe lësho'],
  charge: ['Issue the invoice', 'Lësho faturën'],
  chargeText: [
    'A document for {amount} is numbered and posted, and cannot be withdrawn.',
    'Dokumenti për {amount} merr numër, kontabilizohet dhe nuk mund të tërhiqet.',
  ],
  proposeText: [
    'A colleague is asked to approve a document for {amount}.',
    'Një kolegu i kërkohet të miratojë dokumentin për {amount}.',
  ],
  claim: ['Claim the interest', 'Kërko kamatëvonesën'],
  claimText: [
    'The portal prepares the figures for your invoice of {amount}, which you then send under Invoices.',
    'Portali përgatit shifrat për faturën tuaj prej {amount}, të cilën e dërgoni më pas te Faturat.',
  ],
  waive: ['Waive', 'Fal'],
  waiveText: [
    'OST gives up {amount} for good. Treat all parties alike.',
    'OST-ja heq dorë përfundimisht nga {amount}. Trajtojini të gjitha palët njësoj.',
  ],
  line: [
    'Late interest on {number}: {principal} {currency} at {percent}% for {days, plural, one {# day} other {# days}}, {first} to {last}',
    'Kamatëvonesë për {number}: {principal} {currency} me {percent}% për {days} ditë, nga {first} deri më {last}',
  ],
  lineBefore: [
    'Less interest on {number} that was charged or waived before',
    'Zbritet kamatëvonesa për {number} e faturuar ose e falur më parë',
  ],
});
