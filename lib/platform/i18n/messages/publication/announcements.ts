import { defineMessages } from '../../define-messages';

export const topic = defineMessages({
  market: ['Market', 'Tregu'],
  capacity: ['Cross-border capacity', 'Kapaciteti ndërkufitar'],
  settlement: ['Settlement', 'Shlyerja'],
  rules: ['Rules', 'Rregullat'],
  portal: ['Portal', 'Portali'],
});

export const announcements = defineMessages({
  lead: ['What OST tells the whole market.', 'Çfarë i njofton OST të gjithë tregut.'],
  topic: ['Topic', 'Tema'],
  search: ['Words in the title or the text', 'Fjalë nga titulli ose teksti'],
  empty: ['There are no announcements yet.', 'Ende nuk ka njoftime.'],
  draft: ['Draft', 'Draft'],
  withdrawn: ['Withdrawn', 'I tërhequr'],
  withdrawnAt: [
    'OST withdrew this announcement on {time}. It no longer applies.',
    'OST e tërhoqi këtë njoftim më {time}. Ai nuk vlen më.',
  ],
});

export const desk = defineMessages({
  lead: [
    'Write each in both languages. The public sees nothing until you publish it.',
    'Shkruajeni secilin në të dyja gjuhët. Publiku nuk sheh asgjë derisa ta publikoni.',
  ],
  write: ['Write an announcement', 'Shkruaj një njoftim'],
  titleSq: ['Title in Albanian', 'Titulli në shqip'],
  titleEn: ['Title in English', 'Titulli në anglisht'],
  bodySq: ['Text in Albanian', 'Teksti në shqip'],
  bodyEn: ['Text in English', 'Teksti në anglisht'],
  bodyHint: ['Plain text, up to {limit} characters.', 'Tekst i thjeshtë, deri në {limit} karaktere.'],
  pinnedUntil: ['Top of the front page until', 'Në krye të faqes kryesore deri më'],
  saveDraft: ['Save the draft', 'Ruaj draftin'],
  publish: ['Publish', 'Publiko'],
  publishNote: [
    'The text as last saved becomes public at once. It can then be corrected or withdrawn, but never deleted.',
    'Teksti i ruajtur së fundi bëhet publik menjëherë. Më pas mund të korrigjohet ose të tërhiqet, por nuk fshihet më.',
  ],
  discard: ['Discard the draft', 'Fshi draftin'],
  discardNote: ['The draft is deleted in both languages.', 'Drafti fshihet në të dyja gjuhët.'],
  correct: ['Publish the change', 'Publiko ndryshimin'],
  correctNote: [
    'New words are marked as a correction, and the earlier ones stay public.',
    'Teksti i ri shënohet si korrigjim, ndërsa i mëparshmi mbetet publik.',
  ],
  withdraw: ['Withdraw', 'Tërhiq'],
  withdrawNote: [
    'It leaves the front page and stays at its address, marked as withdrawn. This cannot be undone.',
    'Hiqet nga faqja kryesore dhe mbetet në adresën e vet, i shënuar si i tërhequr. Ky veprim nuk zhbëhet.',
  ],
  reason: ['Reason, for the audit trail', 'Arsyeja, për gjurmën e auditimit'],
  see: ['See the public page', 'Shiko faqen publike'],
});
