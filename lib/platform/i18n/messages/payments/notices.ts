import { defineMessages } from '../../define-messages';

export const paymentNotices = defineMessages({
  notice: {
    received: [
      'OST has received your payment of {amount} {currency} of {day}',
      'OST-ja e ka marrë pagesën tuaj prej {amount} {currency} të datës {day}',
    ],
    sent: ['OST paid you {amount} {currency} on {day}', 'OST-ja ju pagoi {amount} {currency} më {day}'],
    takenBack: [
      'Payment {number} of {amount} {currency} was taken off your account',
      'Pagesa {number} prej {amount} {currency} u hoq nga llogaria juaj',
    ],
    reason: ['Reason: {reason}', 'Arsyeja: {reason}'],
    due: ['{number} is due on {day}: {amount} {currency}', 'Afati i {number} është më {day}: {amount} {currency}'],
    overdue: [
      '{number} was due on {day}: {amount} {currency} is unpaid',
      'Afati i {number} ishte më {day}: {amount} {currency} janë pa paguar',
    ],
    howToPay: [
      'Quote {number} with your payment. OST may charge interest on a late one. If you have just paid, there is nothing to do.',
      'Shënoni {number} në pagesë. Për vonesat OST-ja mund të faturojë kamatëvonesë. Nëse sapo keni paguar, nuk keni nevojë të bëni asgjë.',
    ],
    operatorLate: [
      'OST is late with {amount} {currency} to {party} for {number}',
      'OST-ja është në vonesë me {amount} {currency} ndaj {party} për {number}',
    ],
    receivable: [
      'OST has charged {amount} {currency} of late interest on {number}',
      'OST-ja faturoi {amount} {currency} kamatëvonesë për {number}',
    ],
    payable: [
      'You can invoice OST {amount} {currency} of late interest on {number}',
      'Mund t’i faturoni OST-së {amount} {currency} kamatëvonesë për {number}',
    ],
    interestBack: [
      'The late interest on {number} is lowered by {amount} {currency}',
      'Kamatëvonesa për {number} ulet me {amount} {currency}',
    ],
    proposed: [
      'Late interest of {amount} {currency} on {number} awaits approval',
      'Kamatëvonesa prej {amount} {currency} për {number} pret miratimin',
    ],
    claimed: [
      '{party} claims {amount} {currency} of late interest on {number}',
      '{party} kërkon {amount} {currency} kamatëvonesë për {number}',
    ],
  },
  task: {
    overdue: ['Pay {amount}, which is overdue', 'Paguani {amount}, afati ka kaluar'],
    overdueNote: ['Interest runs until it is paid.', 'Kamatëvonesa rritet deri në pagesë.'],
    due: ['Pay {amount} to OST', 'Paguani {amount} OST-së'],
    dueNote: ['Due on {day}', 'Afati: {day}'],
    toClaim: [
      '{count, plural, one {OST paid a document late: you may claim interest} other {OST paid # documents late: you may claim interest}}',
      '{count, plural, one {OST-ja pagoi një dokument me vonesë: mund të kërkoni kamatëvonesë} other {OST-ja pagoi # dokumente me vonesë: mund të kërkoni kamatëvonesë}}',
    ],
    unmatched: [
      '{count, plural, one {# payment is unmatched} other {# payments are unmatched}}',
      '{count, plural, one {# pagesë e paidentifikuar} other {# pagesa të paidentifikuara}}',
    ],
    owed: ['{amount} owed to OST is overdue', '{amount} detyrime ndaj OST-së me afat të kaluar'],
    owing: ['OST is late with {amount}', 'OST-ja është në vonesë me {amount}'],
    toCharge: [
      '{count, plural, one {Decide on the interest of # late payment} other {Decide on the interest of # late payments}}',
      'Vendosni për kamatëvonesën e {count, plural, one {# pagese të vonuar} other {# pagesave të vonuara}}',
    ],
    toApprove: [
      '{count, plural, one {# invoice for interest awaits approval} other {# invoices for interest await approval}}',
      '{count, plural, one {# faturë kamatëvonese pret miratimin} other {# fatura kamatëvonese presin miratimin}}',
    ],
  },
  refusal: {
    noHolder: ['Choose a document, or whose the payment is.', 'Zgjidhni një dokument ose kujt i përket pagesa.'],
    otherHolder: ['The document belongs to somebody else.', 'Dokumenti i përket dikujt tjetër.'],
    otherWay: [
      'This document runs the other way, or is in another currency.',
      'Ky dokument është në drejtimin e kundërt ose në një monedhë tjetër.',
    ],
    future: ['The day of payment is in the future.', 'Dita e pagesës është në të ardhmen.'],
    twin: [
      'An equal payment is booked that day, as {number}. Tick this if there really were two.',
      'Atë ditë është regjistruar një pagesë e njëjtë, {number}. Shënojeni këtë nëse ishin vërtet dy.',
    ],
    reversed: ['This payment has been reversed.', 'Kjo pagesë është stornuar.'],
    matched: ['This payment is already matched.', 'Kjo pagesë është caktuar tashmë.'],
    unmatched: ['This payment is not matched.', 'Kjo pagesë nuk i është caktuar askujt.'],
    noRepo: [
      'No REPO rate is entered for {day}, so interest cannot be worked out.',
      'Për {day} nuk është regjistruar norma REPO, ndaj kamatëvonesa nuk mund të llogaritet.',
    ],
    noInterest: [
      'There is no interest to charge on this document.',
      'Për këtë dokument nuk ka kamatëvonesë për t’u faturuar.',
    ],
    notCreditor: [
      'Only the side that is owed the interest can do this.',
      'Këtë mund ta bëjë vetëm pala së cilës i takon kamatëvonesa.',
    ],
    stillRunning: [
      'Interest can be claimed once the document is paid in full.',
      'Kamatëvonesa mund të kërkohet pasi dokumenti të shlyhet plotësisht.',
    ],
  },
});
