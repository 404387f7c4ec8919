import { defineMessages } from '../define-messages';

export const notices = defineMessages({
  bell: [
    '{count, plural, =0 {Notices} other {Notices, # unread}}',
    '{count, plural, =0 {Njoftimet} other {Njoftimet, # të palexuara}}',
  ],
  topic: ['Subject', 'Tema'],
  topics: {
    account: ['Account and security', 'Llogaria dhe siguria'],
    registration: ['Registration and company', 'Regjistrimi dhe shoqëria'],
    groups: ['Groups and metering', 'Grupet dhe matja'],
    schedules: ['Nominations', 'Nominimet'],
    capacity: ['Capacity and auctions', 'Kapaciteti dhe ankandet'],
    settlement: ['Settlement', 'Shlyerja'],
    money: ['Invoices, payments and guarantees', 'Faturat, pagesat dhe garancitë'],
    reserves: ['Reserves', 'Rezervat'],
  },
  unread: ['Unread', 'Të palexuara'],
  read: ['Read', 'Të lexuara'],
  new: ['New', 'I ri'],
  markAll: ['Mark all as read', 'Shënoji të gjitha si të lexuara'],
  empty: [
    'No notices. The portal tells you here whenever something needs you.',
    'Nuk ka njoftime. Portali ju njofton këtu sa herë që diçka kërkon vëmendjen tuaj.',
  ],
  noMatch: ['No notice matches these filters.', 'Asnjë njoftim nuk përputhet me këta filtra.'],
  preferences: {
    title: ['Also by e-mail', 'Edhe me e-mail'],
    lead: [
      'Sent to {email}. Mail about your account’s security is always sent.',
      'Dërgohen te {email}. Mesazhet për sigurinë e llogarisë dërgohen gjithmonë.',
    ],
    language: ['Language of your mail', 'Gjuha e mesazheve tuaja'],
  },
  mail: {
    footer: [
      'Sent by OST’s market portal, {address}. Replies are not read.',
      'Dërguar nga portali i tregut i OST, {address}. Përgjigjet nuk lexohen.',
    ],
  },
  outbox: {
    lead: [
      'Mail that could not be sent is tried again for {days} days. Only its reader sees what it says.',
      'Mesazhi që nuk u dërgua provohet sërish për {days} ditë. Përmbajtjen e sheh vetëm marrësi.',
    ],
    to: ['Recipient', 'Marrësi'],
    written: ['Written', 'Shkruar'],
    attempts: ['Tries', 'Përpjekje'],
    waiting: ['Waiting', 'Në pritje'],
    sent: ['Sent', 'Dërguar'],
    failed: ['Not sent', 'Nuk u dërgua'],
    resend: ['Try again now', 'Provo sërish tani'],
    empty: ['No mail has been written yet.', 'Ende nuk është shkruar asnjë mesazh.'],
    noServer: [
      'No mail server is set, so nothing is sent. Start the portal with SMTP_URL.',
      'Nuk është caktuar server poste, prandaj nuk dërgohet asgjë. Niseni portalin me SMTP_URL.',
    ],
  },
  demo: {
    title: ['The demo’s mail', 'Posta e demonstrimit'],
    lead: [
      'What the portal has written to the demo’s made-up addresses, newest first. A real market has no such page.',
      'Çfarë u ka shkruar portali adresave të trilluara të demonstrimit, më të rejat në fillim. Tregu real nuk e ka këtë faqe.',
    ],
    follow: ['Open the link', 'Hap lidhjen'],
  },
  statement: {
    title: [
      '{revision, plural, =1 {Your statement for {month} is published} other {Your statement for {month} is corrected}}',
      '{revision, plural, =1 {U publikua pasqyra juaj për {month}} other {U korrigjua pasqyra juaj për {month}}}',
    ],
    body: ['The last day to dispute it is {day}.', 'Dita e fundit për ta kundërshtuar është {day}.'],
  },
  refusal: {
    sent: ['This mail has been sent.', 'Ky mesazh është dërguar.'],
    linkErased: [
      'This mail held a personal link, which is erased. Make a new link instead.',
      'Ky mesazh kishte një lidhje personale, e cila është fshirë. Krijoni një lidhje të re.',
    ],
  },
});

export const noticeActions = defineMessages({
  readNotices: ['Read notices', 'Lexoi njoftimet'],
  setMailPreferences: ['Changed their mail preferences', 'Ndryshoi preferencat e postës'],
  resendMail: ['Had a mail tried again', 'Kërkoi ridërgimin e një mesazhi'],
});
