import { defineMessages } from '../../define-messages';
import { announcements, desk, topic } from './announcements';
import { guide } from './guide';
import { pages } from './pages';

export const publication = defineMessages({
  ...pages,
  announcements,
  desk,
  topic,
  guide,
  nav: {
    announcements: ['Announcements', 'Njoftimet publike'],
    news: ['Announcements', 'Njoftimet'],
    prices: ['Prices', 'Çmimet'],
    incentive: ['Incentive', 'Nxitja'],
    participants: ['Participants', 'Pjesëmarrësit'],
    calendar: ['Calendar', 'Kalendari'],
  },
  status: {
    preliminary: ['Preliminary', 'Paraprak'],
    final: ['Final', 'Përfundimtar'],
    corrected: ['Corrected', 'I korrigjuar'],
  },
  series: {
    show: ['Show', 'Shfaq'],
    ranges: ['Usual ranges', 'Intervalet e zakonshme'],
    lastYear: ['Last 12 months', '12 muajt e fundit'],
    badAddress: [
      'That cannot be shown, so these are the usual dates',
      'Kërkesa nuk mund të shfaqet, prandaj po shihni datat e zakonshme',
    ],
    published: ['Version {version}, published {time}', 'Versioni {version}, publikuar më {time}'],
    unnumbered: ['As it stands at {time}', 'Gjendja më {time}'],
    versions: ['All versions ({count})', 'Të gjitha versionet ({count})'],
    superseded: ['A later version has replaced this one.', 'Ky version është zëvendësuar nga një i mëvonshëm.'],
    asOf: [
      'This address keeps to what was published by a fixed time.',
      'Kjo adresë tregon vetëm çfarë ishte publikuar deri në një çast të caktuar.',
    ],
    toLatest: ['Show the latest', 'Shfaq më të fundit'],
    permanent: ['Permanent link to these figures', 'Lidhje e përhershme për këto shifra'],
    thinned: [
      'Neighbouring periods are drawn together, from their lowest value to their highest. The table and the files have every one.',
      'Periudhat fqinje vizatohen së bashku, nga vlera më e ulët te më e larta. Tabela dhe skedarët i kanë të gjitha.',
    ],
  },
  refusal: {
    oneRange: [
      'Give only one of month, day, or from with to.',
      'Jepni vetëm njërën: month, day, ose from bashkë me to.',
    ],
    tooLong: ['A range can be at most {days} days long.', 'Intervali mund të jetë të shumtën {days} ditë.'],
    tooManyRows: [
      'A file holds at most {limit} rows. Shorten the range, or choose a direction or a horizon.',
      'Një skedar mban të shumtën {limit} rreshta. Shkurtoni intervalin ose zgjidhni një drejtim apo një afat.',
    ],
    version: ['Give a version such as 1 or P3.', 'Jepni një version si 1 ose P3.'],
    instant: ['Give an instant such as 2026-10-24T22:00:00Z.', 'Jepni një çast si 2026-10-24T22:00:00Z.'],
    direction: ['Give a direction such as AL-ME.', 'Jepni një drejtim si AL-ME.'],
    oneVersion: ['Give only one of version, revision and as_of.', 'Jepni vetëm njërën: version, revision ose as_of.'],
    versionOfMonth: [
      'A version belongs to one month. For a longer range, use as_of.',
      'Një version i përket një muaji të vetëm. Për një interval më të gjatë përdorni as_of.',
    ],
    noVersion: ['No such version was published.', 'Një version i tillë nuk është publikuar.'],
    edited: [
      'Somebody changed this announcement after you opened it. Copy your text, and reload the page.',
      'Dikush e ndryshoi këtë njoftim pasi e hapët. Kopjoni tekstin tuaj dhe ringarkoni faqen.',
    ],
    published: ['This announcement is already published.', 'Ky njoftim është publikuar tashmë.'],
    draft: ['This announcement is not published.', 'Ky njoftim nuk është publikuar.'],
    withdrawn: ['This announcement was withdrawn. Write a new one.', 'Ky njoftim është tërhequr. Shkruani një të ri.'],
  },
});

export const publicationActions = defineMessages({
  recordPrices: ['Published preliminary prices', 'Publikoi çmimet paraprake'],
  recordCapacity: ['Published a version of the ATC', 'Publikoi një version të ATC-së'],
  draftAnnouncement: ['Drafted an announcement', 'Hartoi një njoftim publik'],
  editAnnouncement: ['Edited an announcement', 'Ndryshoi një njoftim publik'],
  publishAnnouncement: ['Published an announcement', 'Publikoi një njoftim'],
  discardAnnouncement: ['Discarded a draft announcement', 'Fshiu draftin e një njoftimi publik'],
  withdrawAnnouncement: ['Withdrew an announcement', 'Tërhoqi një njoftim publik'],
});
