import { defineMessages } from '../../define-messages';

export const refusal = defineMessages({
  beyondOpen: [
    'Only {open} {currency} of {number} is open.',
    'Nga {number} kanë mbetur pa shlyer vetëm {open} {currency}.',
  ],
  noSeller: ['Enter OST’s own details for invoices first.', 'Plotësoni më parë të dhënat e OST për faturat.'],
  noRate: [
    'The Bank of Albania’s EUR/ALL rate for {day} is missing. Enter it under Exchange rates.',
    'Mungon kursi EUR/ALL i Bankës së Shqipërisë për {day}. Vendoseni te Kurset e këmbimit.',
  ],
  monthRunning: ['{month} cannot be invoiced before it is over.', 'Muaji {month} nuk mund të faturohet pa mbaruar.'],
  nothingToBill: [
    'Nothing that is published for {month} is left to invoice.',
    'Nga sa është publikuar për {month} nuk ka mbetur asgjë për të faturuar.',
  ],
  proposed: ['These figures are already waiting for approval.', 'Këto shifra janë tashmë në pritje të miratimit.'],
  proposalClosed: ['This proposal was already issued or withdrawn.', 'Ky propozim është lëshuar ose tërhequr tashmë.'],
  stale: [
    'The figures have changed since they were proposed. Propose them again.',
    'Shifrat kanë ndryshuar që kur u propozuan. Propozojini sërish.',
  ],
  changedOnScreen: [
    'The figures have changed since you opened this page. Reload it and check them.',
    'Shifrat kanë ndryshuar që kur e hapët këtë faqe. Ringarkojeni dhe kontrollojini.',
  ],
  noService: [
    'The latest published run has no such service to decide on.',
    'Llogaritja e fundit e publikuar nuk ka shërbim të tillë për të vendosur.',
  ],
  lossesParty: ['Choose a party that is registered as an operator.', 'Zgjidhni një palë të regjistruar si operator.'],
  nivf: [
    'A NIVF has 32 digits and letters a–f, in groups of 8-4-4-4-12.',
    'NIVF ka 32 shifra dhe shkronja a–f, në grupe 8-4-4-4-12.',
  ],
  nivfTaken: ['Another document has this NIVF.', 'Këtë NIVF e ka një dokument tjetër.'],
  notSeller: [
    'Only the side that issues a document can give this.',
    'Këtë mund ta japë vetëm pala që e lëshon dokumentin.',
  ],
  beingPaid: [
    'This invoice cannot be replaced, because it has been paid or netted, in whole or in part.',
    'Kjo faturë nuk mund të zëvendësohet, sepse është paguar ose netuar, tërësisht ose pjesërisht.',
  ],
  tooManyVersions: [
    'An invoice can be sent at most {limit} times.',
    'Një faturë mund të dërgohet të shumtën {limit} herë.',
  ],
  amount: [
    'The total must be {total} {currency}. This one differs by {difference} {currency}.',
    'Totali duhet të jetë {total} {currency}. Ky ndryshon me {difference} {currency}.',
  ],
  withoutVat: [
    'This is the amount without VAT. The total must be {total} {currency}.',
    'Kjo është vlera pa TVSH. Totali duhet të jetë {total} {currency}.',
  ],
  date: [
    'Give a date from {day}, when the figures were prepared, to today.',
    'Jepni një datë nga {day}, kur u përgatitën shifrat, deri sot.',
  ],
  numberTaken: [
    'Another invoice of this seller has this number in the same year.',
    'Një faturë tjetër e këtij shitësi e ka këtë numër në të njëjtin vit.',
  ],
  nettingAsked: ['Your request for netting is already with OST.', 'Kërkesa juaj për netim ndodhet tashmë te OST.'],
  nettingClosed: [
    'This request was already answered or withdrawn.',
    'Kjo kërkesë ka marrë përgjigje ose është tërhequr tashmë.',
  ],
  nothingToNet: [
    'Netting needs open invoices in ALL in both directions. A credit counts once the party has sent its invoice.',
    'Netimi kërkon fatura të pashlyera në ALL në të dy drejtimet. Kreditimi përfshihet pasi pala të ketë dërguar faturën e saj.',
  ],
  mustNet: [
    'There are invoices to set off, and OST must net them when asked.',
    'Ka fatura për t’u netuar dhe OST duhet t’i netojë kur i kërkohet.',
  ],
  exportTooLarge: [
    'An export holds at most {limit} entries. Choose a shorter period.',
    'Një eksport mban të shumtën {limit} regjistrime. Zgjidhni një periudhë më të shkurtër.',
  ],
});

export const notice = defineMessages({
  operator: {
    title: ['OST has issued your invoices for {month}', 'OST ka lëshuar faturat tuaja për {month}'],
    body: ['They fall due on {day}.', 'Afati i pagesës është {day}.'],
  },
  counterparty: {
    title: ['Send OST your invoice for {month}', 'Dërgojini OST faturën tuaj për {month}'],
    body: [
      'The figures for your invoice or note are ready. Send it today for payment by {day}.',
      'Shifrat për faturën ose notën tuaj janë gati. Dërgojeni sot që pagesa të bëhet deri më {day}.',
    ],
  },
  proposed: ['{name} asks you to approve the invoices for {month}', '{name} ju kërkon të miratoni faturat për {month}'],
  received: ['{party} has sent invoice {number}, due on {day}', '{party} dërgoi faturën {number}, me afat {day}'],
  nettingAsked: ['{party} asks for netting', '{party} kërkon netim'],
  nettingDismissed: [
    'Your request for netting was closed: there was nothing to set off',
    'Kërkesa juaj për netim u mbyll: nuk kishte asgjë për t’u netuar',
  ],
  netted: ['Your netting statement {number} is ready', 'Pasqyra juaj e netimit {number} është gati'],
});
