import { defineMessages } from '../define-messages';

export const api = defineMessages({
  nav: ['API', 'API'],
  title: ['API reference', 'Manuali i API-së'],
  lead: [
    'All that a participant does on a screen can be done with a token, except signing and changing bank details, users or credentials.',
    'Gjithçka që një pjesëmarrës bën në ekran mund të bëhet me token, përveç nënshkrimit dhe ndryshimit të të dhënave bankare, të përdoruesve ose të kredencialeve.',
  ],
  inEnglish: ['Routes and fields are described in English.', 'Adresat dhe fushat përshkruhen në anglisht.'],
  subjects: ['Subjects', 'Temat'],
  subject: {
    start: ['Getting started', 'Hapat e parë'],
    schedules: ['Schedules', 'Nominimet'],
    auctions: ['Auctions', 'Ankandet'],
    rights: ['Capacity rights', 'Të drejtat e kapacitetit'],
    metering: ['Metering', 'Matja'],
    statements: ['Statements', 'Pasqyrat'],
    money: ['Invoices and payments', 'Faturat dhe pagesat'],
    reserves: ['Reserves', 'Rezervat'],
    groups: ['Groups', 'Grupet'],
    company: ['Company', 'Shoqëria'],
    account: ['Account', 'Llogaria'],
    public: ['Public data', 'Të dhënat publike'],
  },
  guide: {
    token: {
      title: ['Tokens', 'Tokenët'],
      text: [
        'Make a token under My account and send it in the Authorization header. It acts as you, within its scopes. Public data needs none.',
        'Krijoni një token te Llogaria ime dhe dërgojeni në kokën Authorization. Ai vepron në emrin tuaj, brenda të drejtave që i jepni. Për të dhënat publike nuk nevojitet token.',
      ],
    },
    values: {
      title: ['Values and lists', 'Vlerat dhe listat'],
      text: [
        'Numbers are decimal strings, and instants are in UTC. A list has items and next, which is the path of the next page, or null on the last.',
        'Numrat jepen si tekst dhjetor dhe çastet në UTC. Një listë ka fushat items dhe next; kjo e fundit është adresa e faqes pasardhëse, ose null në faqen e fundit.',
      ],
    },
    retries: {
      title: ['Safe retries', 'Përsëritja e sigurt'],
      text: [
        'Send a change with an Idempotency-Key of your choice. For {hours} hours, the same request with that key gets the same answer and changes nothing again. Another request with that key is refused.',
        'Dërgojeni ndryshimin me një Idempotency-Key sipas zgjedhjes suaj. Për {hours} orë, e njëjta kërkesë me atë çelës merr të njëjtën përgjigje dhe nuk ndryshon asgjë sërish. Një kërkesë tjetër me atë çelës refuzohet.',
      ],
    },
    limits: {
      title: ['Rate limit', 'Kufiri i kërkesave'],
      text: [
        'A user, or an address without a token, may send {requests} requests in {seconds} seconds. Beyond that the answer is 429, and Retry-After gives the seconds to wait.',
        'Një përdorues, ose një adresë pa token, mund të dërgojë {requests} kërkesa në {seconds} sekonda. Përtej kësaj përgjigjja është 429 dhe Retry-After jep sekondat e pritjes.',
      ],
    },
    errors: {
      title: ['Errors', 'Gabimet'],
      text: [
        'An error is an RFC 9457 problem document. It lists every reason, each with a stable code and the field at fault. Nothing was changed.',
        'Gabimi kthehet si dokument problemi sipas RFC 9457. Ai rendit të gjitha arsyet, secilën me një kod të qëndrueshëm dhe me fushën përkatëse. Asgjë nuk është ndryshuar.',
      ],
    },
  },
  parameters: ['Parameters', 'Parametrat'],
  body: ['Body', 'Trupi i kërkesës'],
  answer: ['Answer {status}', 'Përgjigjja {status}'],
  field: ['Field', 'Fusha'],
  type: ['Type', 'Lloji'],
  meaning: ['Notes', 'Shënime'],
  required: ['required', 'e detyrueshme'],
  refusal: {
    keyReused: [
      'This idempotency key was used for another request. Take a new key for each change.',
      'Ky çelës idempotence është përdorur për një kërkesë tjetër. Përdorni një çelës të ri për çdo ndryshim.',
    ],
    badKey: [
      'Use 1 to 255 visible ASCII characters, without spaces.',
      'Përdorni nga 1 deri në 255 shenja të dukshme ASCII, pa hapësira.',
    ],
    tooOften: [
      'More than {requests} requests in {seconds} seconds. Try again in {wait} s.',
      'Më shumë se {requests} kërkesa në {seconds} sekonda. Provoni sërish pas {wait} s.',
    ],
    notJson: ['The body must be a JSON object, in UTF-8.', 'Trupi i kërkesës duhet të jetë objekt JSON, në UTF-8.'],
    bodyTooLarge: ['The body is larger than {limit} MiB.', 'Trupi i kërkesës është më i madh se {limit} MiB.'],
    unknownField: ['This route takes no such field here.', 'Kjo adresë nuk e pranon këtu këtë fushë.'],
    notText: ['Send this as a string, in quotes.', 'Dërgojeni si tekst, në thonjëza.'],
  },
});
