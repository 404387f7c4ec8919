import { defineMessages } from '../../define-messages';

export const paymentPages = defineMessages({
  lead: {
    staff: [
      'What is owed in each direction, the money that has moved, and interest on what came late.',
      'Detyrimet në të dy drejtimet, pagesat e kryera dhe kamatëvonesat.',
    ],
    own: [
      'What you and OST owe each other, what has been paid, and interest on what came late.',
      'Detyrimet mes jush dhe OST-së, pagesat e kryera dhe kamatëvonesat.',
    ],
  },
  tab: {
    dues: ['To be paid', 'Për t’u paguar'],
    history: ['Payments made', 'Pagesat e kryera'],
    unmatched: ['Unmatched ({count})', 'Të paidentifikuara ({count})'],
    interest: ['Late interest', 'Kamatëvonesat'],
    statements: ['Bank statements', 'Nxjerrjet bankare'],
    repo: ['REPO rate', 'Norma REPO'],
  },
  flow: {
    label: ['Direction', 'Drejtimi'],
    in: ['To OST', 'Për OST-në'],
    out: ['From OST', 'Nga OST-ja'],
  },
  document: ['Document', 'Dokumenti'],
  holder: ['Party or neighbouring operator', 'Pala ose operatori fqinj'],
  amount: ['Amount', 'Shuma'],
  currency: ['Currency', 'Monedha'],
  reference: ['Reference', 'Referenca'],
  reason: ['Reason', 'Arsyeja'],
  actions: ['Actions', 'Veprime'],
  search: ['Search by name or number', 'Kërkoni me emër ose numër'],
  dues: {
    toOperator: ['Owed to OST', 'Detyrime ndaj OST-së'],
    byOperator: ['Owed by OST', 'Detyrime të OST-së'],
    overdue: ['Overdue', 'Me afat të kaluar'],
    ofWhichOverdue: ['Overdue: {amount}', 'Me afat të kaluar: {amount}'],
    noneOverdue: ['Nothing is overdue', 'Asgjë me afat të kaluar'],
    overpaidTo: ['Paid to OST in advance', 'Parapagime te OST-ja'],
    overpaidBy: ['Paid by OST in advance', 'Parapagime nga OST-ja'],
    overpaidNote: [
      'Goes to the next document, unless it is refunded',
      'Kalon te dokumenti i radhës, nëse nuk rimbursohet',
    ],
    show: ['Show', 'Shfaq'],
    dueOn: ['Due', 'Afati'],
    open: ['Still to pay', 'Mbetur pa paguar'],
    of: ['of {total}', 'nga {total}'],
    late: ['{days, plural, one {# day late} other {# days late}}', '{days} ditë vonesë'],
    awaited: ['Waits for the party’s invoice', 'Në pritje të faturës së palës'],
    empty: ['Nothing is waiting to be paid.', 'Nuk ka asgjë për t’u paguar.'],
    quote: [
      'Quote the document’s number, or that of its netting statement, with each payment.',
      'Në çdo pagesë shënoni numrin e dokumentit ose të pasqyrës së netimit.',
    ],
  },
  state: {
    unmatched: ['Unmatched', 'E paidentifikuar'],
    applied: ['Applied', 'E zbatuar'],
    advance: ['With an advance', 'Me parapagim'],
    reversed: ['Reversed', 'E stornuar'],
  },
  doubt: {
    noReference: ['It quotes no known document.', 'Nuk përmend asnjë dokument të njohur.'],
    severalParties: ['It quotes documents of several parties.', 'Përmend dokumente të disa palëve.'],
    otherWay: [
      'The document that it quotes runs the other way, or is in another currency.',
      'Dokumenti që përmend është në drejtimin e kundërt ose në një monedhë tjetër.',
    ],
    possibleRepeat: [
      'An equal payment is already booked. If it is the same one, reverse this.',
      'Një pagesë e njëjtë është regjistruar tashmë. Nëse është po ajo, stornojeni këtë.',
    ],
  },
  payment: {
    title: ['Payment {number}', 'Pagesa {number}'],
    number: ['Payment', 'Pagesa'],
    paidOn: ['Day of payment', 'Dita e pagesës'],
    uses: ['What it paid', 'Çfarë shleu'],
    noUses: ['No document has taken any of it yet.', 'Ende nuk ka shlyer asnjë dokument.'],
    refund: ['Refund, with {number}', 'Rimbursim, me {number}'],
    left: ['{amount} left as an advance', '{amount} mbeten si parapagim'],
    countsFrom: ['Counts from', 'Vlen nga'],
    details: ['Details', 'Të dhënat'],
    bankName: ['Name at the bank', 'Emri në bankë'],
    source: ['Bank statement', 'Nxjerrja bankare'],
    row: ['Row {row}', 'Rreshti {row}'],
    byHand: ['Entered by hand, and in no statement yet', 'E regjistruar me dorë, ende në asnjë nxjerrje'],
    history: ['History', 'Historiku'],
    empty: ['No payment has been booked yet.', 'Ende nuk është regjistruar asnjë pagesë.'],
    noUnmatched: ['Every payment has its owner.', 'Të gjitha pagesat janë identifikuar.'],
  },
  event: {
    recorded: ['Booked', 'U regjistrua'],
    matched: ['Matched to {holder}', 'Iu caktua: {holder}'],
    released: ['Taken from {holder}', 'Iu hoq: {holder}'],
    reversed: ['Reversed', 'U stornua'],
  },
  record: {
    title: ['Record a payment', 'Regjistro pagesë'],
    short: ['Record payment', 'Regjistro pagesën'],
    of: ['Payment of {number}', 'Pagesa e {number}'],
    rest: [
      'What the document does not take goes to the holder’s other documents, oldest first, and the rest is kept as an advance.',
      'Shuma që tepron kalon te dokumentet e tjera të palës, duke nisur nga më i vjetri, dhe mbetja ruhet si parapagim.',
    ],
    general: [
      'It goes to the holder’s open documents, oldest first. A payment the other way from an advance refunds that advance.',
      'Shlyen dokumentet e hapura të palës, duke nisur nga më i vjetri. Pagesa në drejtim të kundërt me një parapagim e rimburson atë.',
    ],
    another: [
      'It is a second payment, even if an equal one is booked that day',
      'Është pagesë e dytë, edhe nëse atë ditë ka një të njëjtë',
    ],
  },
  match: {
    title: ['Match', 'Cakto'],
    heading: ['Match {number}', 'Cakto pagesën {number}'],
    text: [
      'Choose the document that it pays, or only whose it is.',
      'Zgjidhni dokumentin që shlyen, ose vetëm kujt i përket.',
    ],
  },
  unmatch: {
    title: ['Undo the match', 'Hiq caktimin'],
    text: [
      'The documents that it paid open again, and the payment goes back to the queue of the unmatched.',
      'Dokumentet që shleu hapen sërish dhe pagesa kthehet te të paidentifikuarat.',
    ],
  },
  reverse: {
    title: ['Reverse', 'Storno'],
    text: [
      'For a payment that never took place, was booked twice, or has nothing to do with the market. A new entry cancels it for good, and the documents that it paid open again.',
      'Për një pagesë që nuk është kryer, është regjistruar dy herë ose nuk lidhet me tregun. Një veprim i ri e anulon përfundimisht dhe dokumentet që shleu hapen sërish.',
    ],
  },
  statement: {
    import: ['Import a bank statement', 'Importo nxjerrje bankare'],
    lead: [
      'Check the file first, then book it. A line that is already booked is passed over, so statements may overlap.',
      'Kontrolloni skedarin, pastaj regjistrojeni. Rreshti i regjistruar më parë kapërcehet, ndaj nxjerrjet mund të mbivendosen.',
    ],
    hint: [
      'camt.053, CSV or XLSX, up to {size} MiB and {rows} lines. A table needs a date, an amount (or credit and debit) and a reference.',
      'camt.053, CSV ose XLSX, deri në {size} MiB dhe {rows} rreshta. Tabela duhet të ketë datën, shumën (ose kredi e debi) dhe referencën.',
    ],
    currency: ['Currency of the account', 'Monedha e llogarisë'],
    save: ['Book these payments', 'Regjistro këto pagesa'],
    checked: ['Nothing is booked yet.', 'Ende nuk është regjistruar asgjë.'],
    saved: ['The statement is booked.', 'Nxjerrja u regjistrua.'],
    counts: [
      'Matched: {matched}. Unmatched: {unmatched}. Already booked: {known}.',
      'Të identifikuara: {matched}. Të paidentifikuara: {unmatched}. Të regjistruara më parë: {known}.',
    ],
    outcome: ['Result', 'Rezultati'],
    known: ['Already booked as {number}', 'E regjistruar më parë si {number}'],
    latest: ['Latest statements', 'Nxjerrjet e fundit'],
    file: ['File', 'Skedari'],
    lines: ['Lines', 'Rreshta'],
    added: ['New payments', 'Pagesa të reja'],
    entered: ['Entered', 'Regjistruar'],
    empty: ['No statement has been imported yet.', 'Ende nuk është importuar asnjë nxjerrje.'],
  },
  repo: {
    lead: [
      'The Bank of Albania’s rate. Each holds until the next, and a new entry for the same day corrects it.',
      'Norma e Bankës së Shqipërisë. Secila vlen deri te pasardhësja, dhe një regjistrim i ri për të njëjtën ditë e korrigjon.',
    ],
    enter: ['Enter a REPO rate', 'Regjistro normën REPO'],
    percent: ['REPO rate, % a year', 'Norma REPO, % në vit'],
    today: [
      'Late interest today is {repo}% plus {points} points.',
      'Kamatëvonesa sot është {repo}% plus {points} pikë.',
    ],
    replaced: ['Replaced', 'E zëvendësuar'],
    empty: [
      'No rate yet. Interest cannot be worked out without one.',
      'Ende nuk ka asnjë normë. Pa të nuk mund të llogaritet kamatëvonesa.',
    ],
  },
});
