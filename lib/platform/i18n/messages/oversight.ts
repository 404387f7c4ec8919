import { defineMessages } from '../define-messages';

export const oversight = defineMessages({
  audit: {
    lead: [
      'Every change and every sign-in, newest first. Each entry is sealed with the one before it, so that an alteration shows.',
      'Çdo ndryshim dhe çdo hyrje, më të rejat në fillim. Çdo regjistrim vuloset bashkë me të mëparshmin, që çdo ndërhyrje të dallohet.',
    ],
    search: ['Person, party, subject or reason', 'Personi, pala, objekti ose arsyeja'],
    kind: ['Kind', 'Lloji'],
    kinds: {
      interventions: ['OST’s manual interventions', 'Ndërhyrjet manuale të OST'],
      participants: ['Done by participants', 'Kryer nga pjesëmarrësit'],
      portal: ['Done by the portal', 'Kryer nga portali'],
    },
    grounds: ['Reason', 'Arsyeja'],
    seal: ['Seal: {hash}', 'Vula: {hash}'],
    tooMany: [
      'A download holds at most {limit} entries. Choose fewer days.',
      'Një shkarkim mban të shumtën {limit} regjistrime. Zgjidhni më pak ditë.',
    ],
    number: ['No.', 'Nr.'],
    when: ['When', 'Kur'],
    who: ['Who', 'Kush'],
    action: ['Action', 'Veprimi'],
    subject: ['Subject', 'Objekti'],
    reason: ['Reason: {reason}', 'Arsyeja: {reason}'],
    before: ['{now}; before: {before}', '{now}; më parë: {before}'],
    verify: ['Verify the chain', 'Verifiko zinxhirin'],
    intact: [
      'The chain is intact: {count, plural, one {one entry} other {{entries} entries}} checked.',
      'Zinxhiri është i paprekur: {count, plural, one {u kontrollua një regjistrim} other {u kontrolluan {entries} regjistrime}}.',
    ],
    keep: [
      'Keep this seal of entry {number} outside the portal. If a later search for it finds nothing, the trail was cut short or written anew.',
      'Ruajeni jashtë portalit këtë vulë të regjistrimit {number}. Nëse më vonë kërkimi nuk e gjen, gjurma është shkurtuar ose rishkruar.',
    ],
    broken: ['The chain is broken at entry {number}.', 'Zinxhiri është këputur te regjistrimi {number}.'],
    brokenHelp: [
      'That entry was altered or removed directly in the database. The entries before it are sound. Keep a copy of the database as it is, and compare it with a backup.',
      'Ai regjistrim është ndryshuar ose fshirë drejtpërdrejt në bazën e të dhënave. Regjistrimet para tij janë të paprekura. Ruani një kopje të bazës siç është dhe krahasojeni me një kopje rezervë.',
    ],
  },
});
