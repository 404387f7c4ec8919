import { defineMessages } from '../../define-messages';

export const cycle = defineMessages({
  title: ['Close of {month}', 'Mbyllja e muajit {month}'],
  lead: [
    'From the readings to the payments, by the working days of Article 13. Each step’s state is read from the records.',
    'Nga matjet te pagesat, sipas ditëve të punës të nenit 13. Gjendja e çdo hapi lexohet nga të dhënat e portalit.',
  ],
  next: ['Next: {step}', 'Hapi i radhës: {step}'],
  progress: ['{done} of {all} steps done', '{done} nga {all} hapa të kryer'],
  stepHeading: ['Step', 'Hapi'],
  due: ['Due', 'Afati'],
  workingDay: ['working day {number}', 'dita {number} e punës'],
  state: { done: ['Done', 'Kryer'], todo: ['To do', 'Për t’u kryer'], waiting: ['Waiting', 'Në pritje'] },
  step: {
    data: ['Complete the data', 'Plotësimi i të dhënave'],
    run: ['Run the settlement', 'Llogaritja e muajit'],
    publish: ['Publish statements and prices', 'Publikimi i pasqyrave dhe çmimeve'],
    review: ['The parties’ review', 'Shqyrtimi nga palët'],
    decisions: ['Decide and correct disputes', 'Vendimet dhe korrigjimet për kundërshtimet'],
    rate: ['Enter the invoice day’s rate', 'Kursi i ditës së faturimit'],
    invoices: ['Issue invoices and notes', 'Lëshimi i faturave dhe notave'],
    partyInvoices: ['Receive the parties’ invoices', 'Marrja e faturave të palëve'],
    netting: ['Send netting statements', 'Dërgimi i pasqyrave të netimit'],
    payments: ['Pay and collect', 'Pagesat dhe arkëtimet'],
  },
  note: {
    gaps: [
      '{count, plural, one {One gap blocks} other {{count} gaps block}} the run.',
      '{count, plural, one {Një mungesë e pengon} other {{count} mungesa e pengojnë}} llogaritjen.',
    ],
    complete: ['Nothing is missing.', 'Nuk mungon asgjë.'],
    running: ['The month is not over yet.', 'Muaji nuk ka mbaruar ende.'],
    ready: ['The month is ready to run.', 'Muaji është gati për llogaritje.'],
    afterData: ['Once the data is complete.', 'Pasi të plotësohen të dhënat.'],
    afterRun: ['Once the month is run.', 'Pasi të llogaritet muaji.'],
    afterPublication: ['Once the statements are published.', 'Pasi të publikohen pasqyrat.'],
    afterReview: [
      'Disputes can come until the review ends.',
      'Kundërshtimet mund të vijnë deri në fund të shqyrtimit.',
    ],
    afterInvoices: ['Once the invoices are issued.', 'Pasi të lëshohen faturat.'],
    toPublish: ['The run waits for review and approval.', 'Llogaritja pret shqyrtimin dhe miratimin.'],
    correctionToPublish: [
      'A correction waits for review and approval.',
      'Një korrigjim pret shqyrtimin dhe miratimin.',
    ],
    published: ['Revision {revision}: {name}, {time}', 'Rishikimi {revision}: {name}, {time}'],
    reviewOpen: ['Open. Disputes so far: {count}.', 'I hapur. Kundërshtime deri tani: {count}.'],
    reviewOver: ['Over. Disputes: {count}.', 'Përfundoi. Kundërshtime: {count}.'],
    open: [
      '{count, plural, one {One dispute waits} other {{count} disputes wait}} for a decision.',
      '{count, plural, one {Një kundërshtim pret} other {{count} kundërshtime presin}} vendimin.',
    ],
    toCorrect: [
      '{count, plural, one {One upheld dispute waits} other {{count} upheld disputes wait}} for a correction.',
      '{count, plural, one {Një kundërshtim i pranuar pret} other {{count} kundërshtime të pranuara presin}} korrigjimin.',
    ],
    decided: ['Every dispute is closed.', 'Të gjitha kundërshtimet janë mbyllur.'],
    undisputed: ['Nobody disputed the month.', 'Muaji nuk u kundërshtua.'],
    rate: ['{rate} ALL/EUR on {day}.', '{rate} ALL/EUR më {day}.'],
    noRate: ['The rate of {day} is not in.', 'Kursi i datës {day} nuk është regjistruar.'],
    rateUsed: ['No document waits for a rate.', 'Asnjë dokument nuk pret kursin.'],
    proposed: ['They wait for a second member of staff.', 'Presin miratimin e një punonjësi të dytë.'],
    toIssue: ['Documents to issue: {count}.', 'Dokumente për t’u lëshuar: {count}.'],
    issued: ['Documents issued: {count}.', 'Dokumente të lëshuara: {count}.'],
    awaited: [
      'Invoices and notes that parties have yet to send: {count}.',
      'Fatura dhe nota që palët nuk i kanë dërguar ende: {count}.',
    ],
    noneAwaited: ['None is outstanding.', 'Nuk mungon asnjë.'],
    nettingAsked: ['Requests waiting: {count}.', 'Kërkesa në pritje: {count}.'],
    netted: [
      'No request is waiting. Statements sent: {count}.',
      'Asnjë kërkesë në pritje. Pasqyra të dërguara: {count}.',
    ],
    unpaid: [
      'Open documents: {toPay} for OST to pay, {toReceive} to collect.',
      'Dokumente të hapura: {toPay} për t’u paguar nga OST, {toReceive} për t’u arkëtuar.',
    ],
    paid: ['Every document is settled.', 'Të gjitha dokumentet janë shlyer.'],
  },
  reminder: {
    soon: ['{step}, for {month}: due on {day}', '{step}, për {month}: afati është më {day}'],
    today: ['{step}, for {month}: due today', '{step}, për {month}: afati është sot'],
    late: ['{step}, for {month}: was due on {day}', '{step}, për {month}: afati ishte më {day}'],
    lastDay: [
      'Today is the last day to dispute your statement for {month}',
      'Sot është dita e fundit për të kundërshtuar pasqyrën tuaj për {month}',
    ],
    invoiceDay: ['Today is the invoice day for {month}', 'Sot është dita e faturimit për {month}'],
    invoiceHelp: [
      'Your statement has credits, which you invoice to OST from the figures that it prepares. If you ask for netting, its statement is due on {day}.',
      'Pasqyra juaj ka kreditime, të cilat ia faturoni OST sipas shifrave që ajo përgatit. Nëse kërkoni netim, pasqyra e netimit dërgohet më {day}.',
    ],
  },
  feed: {
    name: ['OST: settlement calendar', 'OST: kalendari i shlyerjeve'],
    link: ['Calendar feed', 'Kalendari në iCalendar'],
    help: ['for Outlook and others: subscribe to its address.', 'për Outlook e të tjerë: abonohuni te adresa e tij.'],
    summary: ['{deadline}, {month}', '{deadline}, {month}'],
    about: {
      report: [
        'OST publishes the statements and the imbalance prices.',
        'OST publikon pasqyrat dhe çmimet e disbalancës.',
      ],
      disputesUntil: [
        'A statement can be disputed until the end of this day, market time.',
        'Pasqyra mund të kundërshtohet deri në fund të kësaj dite, sipas kohës së tregut.',
      ],
      invoice: [
        'OST invoices debits, and each party its credits.',
        'OST faturon debitimet dhe secila palë kreditimet e veta.',
      ],
      netting: [
        'OST sends a netting statement to each party that asked for one.',
        'OST i dërgon pasqyrën e netimit çdo pale që e ka kërkuar.',
      ],
      payment: [
        'Invoices and netting statements fall due.',
        'Mbaron afati i pagesës së faturave dhe pasqyrave të netimit.',
      ],
    },
  },
});
