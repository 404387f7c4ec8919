import { defineMessages } from '../../define-messages';
import { DATES } from '../registers';

export const request = defineMessages({
  title: ['Request', 'Kërkesa'],
  open: ['Requests under way', 'Kërkesat në proces'],
  closed: ['Decided requests', 'Kërkesat e mbyllura'],
  all: ['Annex C requests', 'Kërkesat sipas Aneksit C'],
  queue: ['Annex C requests under way', 'Kërkesat në proces sipas Aneksit C'],
  queueEmpty: [
    'No request is under way. Parties start them from their own portal.',
    'Nuk ka asnjë kërkesë në proces. Palët i nisin nga portali i tyre.',
  ],
  day: ['Date', 'Data'],
  wished: ['asked for', 'e kërkuar'],
  waitsFor: ['Waiting for {parties}', 'Në pritje të {parties}'],
  status: {
    inviting: ['Invitation', 'Ftesë'],
    signing: ['Being signed', 'Në nënshkrim'],
    submitted: ['Waiting for OST', 'Në pritje të OST'],
    confirmed: ['Confirmed', 'E konfirmuar'],
    declined: ['Declined', 'E papranuar'],
    refused: ['Refused', 'E refuzuar'],
    withdrawn: ['Withdrawn', 'E tërhequr'],
  },
  parties: ['The group after this change', 'Grupi pas këtij ndryshimi'],
  ends: ['The group ends, and each party settles for itself.', 'Grupi pushon dhe çdo palë shlyen për vete.'],
  outside: ['Outside the group', 'Jashtë grupit'],
  new: ['New', 'I ri'],
  noForm: [
    'Annex C is drawn up once every invited party has accepted.',
    'Aneksi C hartohet pasi të ketë pranuar çdo palë e ftuar.',
  ],
  steps: ['What has happened', 'Çfarë ka ndodhur'],
  event: {
    proposed: ['{party} made the request', '{party} bëri kërkesën'],
    accepted: ['{party} accepted the invitation', '{party} pranoi ftesën'],
    signed: ['{party} signed', '{party} nënshkroi'],
    confirmed: ['{party} confirmed', '{party} konfirmoi'],
    declined: ['{party} declined', '{party} nuk pranoi'],
    refused: ['{party} refused', '{party} refuzoi'],
    withdrawn: ['{party} withdrew the request', '{party} tërhoqi kërkesën'],
  },
  adminActs: ['Your company’s administrator answers for it.', 'Për shoqërinë tuaj përgjigjet administratori i saj.'],
  obstacles: ['This cannot be confirmed as things stand', 'Kjo nuk mund të konfirmohet në gjendjen e tanishme'],
  accept: ['Accept the invitation', 'Prano ftesën'],
  acceptText: [
    'Annex C will then show the other parties your address, NIPT and metering points. You are bound only once you sign it.',
    'Aneksi C do t’u tregojë palëve të tjera adresën, NIPT-in dhe pikat tuaja të matjes. Ju detyroheni vetëm pasi ta nënshkruani.',
  ],
  sign: ['Sign Annex C', 'Nënshkruaj Aneksin C'],
  signText: [
    'Once OST confirms, {leader} settles the group’s netted imbalance, and sees each member’s figures for the days of its membership.',
    'Pasi të konfirmojë OST, {leader} shlyen disbalancën e netuar të grupit dhe sheh shifrat e çdo anëtari për ditët e anëtarësisë.',
  ],
  decline: ['Decline', 'Mos prano'],
  declineText: [
    'This ends the request for everyone. They will see your reason.',
    'Kjo e mbyll kërkesën për të gjithë. Ata do ta shohin arsyen tuaj.',
  ],
  withdraw: ['Withdraw the request', 'Tërhiq kërkesën'],
  withdrawText: [
    'The signatures given so far lapse, and the group stays as it is.',
    'Nënshkrimet e deritanishme humbin vlerën dhe grupi mbetet siç është.',
  ],
  refuse: ['Refuse', 'Refuzo'],
  reason: ['Reason', 'Arsyeja'],
  confirm: ['Confirm the date', 'Konfirmo datën'],
  confirmSubmit: ['Sign and confirm', 'Nënshkruaj dhe konfirmo'],
  confirmText: [
    'Settlement follows this change from the midnight that starts the day.',
    'Shlyerja e ndjek këtë ndryshim nga mesnata me të cilën nis dita.',
  ],
  effectiveOn: ['Takes effect on', 'Hyn në fuqi më'],
  groupCode: ['The group’s code', 'Kodi i grupit'],
});

export const notice = defineMessages({
  invited: [
    '{proposer} invites you to the balancing group {group}',
    '{proposer} ju fton në grupin e balancimit {group}',
  ],
  sign: ['Annex C of {group} waits for your signature', 'Aneksi C i grupit {group} pret nënshkrimin tuaj'],
  submitted: [
    'Annex C of {group} is signed, and waits for OST',
    'Aneksi C i grupit {group} është nënshkruar dhe pret OST',
  ],
  confirmed: [
    'OST has confirmed Annex C of {group}, from {day}',
    'OST konfirmoi Aneksin C të grupit {group}, nga {day}',
  ],
  declined: ['{party} has declined the request for {group}', '{party} nuk e pranoi kërkesën për grupin {group}'],
  refused: ['OST has refused the request for {group}', 'OST refuzoi kërkesën për grupin {group}'],
  withdrawn: ['{party} has withdrawn the request for {group}', '{party} tërhoqi kërkesën për grupin {group}'],
});

export const refusal = defineMessages({
  past: [
    'A change starts at a midnight that is still to come. Choose {day} or later.',
    'Ndryshimi nis në një mesnatë që nuk ka ardhur ende. Zgjidhni {day} ose më vonë.',
  ],
  laterChange: [
    'A change of this group is already set for {day}. Choose that day or a later one.',
    'Një ndryshim i këtij grupi është caktuar tashmë për {day}. Zgjidhni atë ditë ose një të mëvonshme.',
  ],
  beforeWished: ['The parties signed for {day} at the earliest.', 'Palët kanë nënshkruar për jo më herët se {day}.'],
  farAhead: ['Choose a day within a year.', 'Zgjidhni një ditë brenda një viti.'],
  nobody: ['Choose at least one party.', 'Zgjidhni të paktën një palë.'],
  oneLeader: ['Choose one party to lead.', 'Zgjidhni vetëm një palë si lider.'],
  itself: ['Choose parties other than your own.', 'Zgjidhni palë të ndryshme nga e juaja.'],
  inGroup: ['{party} is in a group on {day} already.', '{party} është tashmë në grup më {day}.'],
  notInGroup: ['{party} is not in the group on {day}.', '{party} nuk është në grup më {day}.'],
  notLeader: [
    'Only the leader can ask for this, and {party} does not lead the group on {day}.',
    'Këtë mund ta kërkojë vetëm lideri, dhe {party} nuk e drejton grupin më {day}.',
  ],
  leaderStays: [
    '{party} leads the group on {day}. It must hand over the lead first, or dissolve the group.',
    '{party} e drejton grupin më {day}. Duhet më parë të dorëzojë drejtimin ose ta shpërbëjë grupin.',
  ],
  notRegistered: [
    '{party} is not a registered party on {day}, or is leaving the market.',
    '{party} nuk është palë e regjistruar më {day}, ose po largohet nga tregu.',
  ],
  oneOpen: [
    'Your earlier request is still under way. Wait for its end, or withdraw it.',
    'Kërkesa juaj e mëparshme është ende në proces. Prisni të mbyllet ose tërhiqeni.',
  ],
  tooMany: [
    'Your company has made {limit} requests in a day. Try again tomorrow.',
    'Shoqëria juaj ka bërë {limit} kërkesa brenda një dite. Provoni sërish nesër.',
  ],
  suspendedLeader: [
    '{party} is suspended, and cannot take the lead of a group until that is lifted.',
    '{party} është e pezulluar dhe nuk mund të marrë drejtimin e një grupi derisa të hiqet pezullimi.',
  ],
  notYourTurn: [
    'The request is not waiting for this from your company. Reload the page to see where it stands.',
    'Kërkesa nuk e pret këtë veprim nga shoqëria juaj. Ringarkoni faqen për të parë gjendjen.',
  ],
  overtaken: [
    'The group’s members or leader have changed since this request was made, so a new one is needed.',
    'Anëtarët ose lideri i grupit kanë ndryshuar që kur u bë kjo kërkesë, ndaj duhet një e re.',
  ],
  leaveFirst: [
    `You are in the group {group} ${DATES[0]}. OST can confirm this only for a day by which you have left it.`,
    `Ju jeni në grupin {group} ${DATES[1]}. OST mund ta konfirmojë këtë vetëm për një ditë kur ju të jeni larguar prej tij.`,
  ],
});
