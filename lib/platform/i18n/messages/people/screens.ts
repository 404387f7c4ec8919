import { defineMessages } from '../../define-messages';

export const colleagues = defineMessages({
  lead: [
    'Everyone who may sign in for your company. A change takes effect on the user’s next request.',
    'Të gjithë ata që mund të hyjnë për shoqërinë tuaj. Çdo ndryshim vlen që në kërkesën e radhës të përdoruesit.',
  ],
  search: ['Name or e-mail', 'Emri ose e-maili'],
  roleHint: [
    'A viewer reads. A trader also nominates and bids. An administrator also signs, and manages users.',
    'Vëzhguesi lexon. Tregtari edhe nominon e oferton. Administratori edhe nënshkruan e menaxhon përdoruesit.',
  ],
  language: ['Language of the invitation', 'Gjuha e ftesës'],
  languages: {
    sq: ['Albanian', 'Shqip'],
    en: ['English', 'Anglisht'],
  },
  send: ['Send the invitation', 'Dërgo ftesën'],
  sendAgain: ['Send the invitation again', 'Ridërgo ftesën'],
  sent: [
    'A new link is on its way. Earlier ones no longer work.',
    'Lidhja e re po dërgohet. Të mëparshmet nuk vlejnë më.',
  ],
  tokens: ['The company’s API tokens', 'Tokenët API të shoqërisë'],
  tokensLead: [
    'Each acts as the user who made it. You can revoke any of them.',
    'Secili vepron si përdoruesi që e ka krijuar. Mund të revokoni cilindo.',
  ],
  tokensEmpty: [
    'Nobody in your company has a token. Users make their own on their account page.',
    'Askush në shoqërinë tuaj nuk ka token. Përdoruesit i krijojnë vetë në faqen e llogarisë.',
  ],
  owner: ['User', 'Përdoruesi'],
});

export const reset = defineMessages({
  forgot: ['Lost your password?', 'Keni harruar fjalëkalimin?'],
  noAccount: [
    'No account yet? Your company’s administrator invites you. A new company applies first.',
    'Nuk keni ende llogari? Ju fton administratori i shoqërisë suaj. Një shoqëri e re aplikon më parë.',
  ],
  title: ['Lost password', 'Fjalëkalim i harruar'],
  lead: ['We mail you a link to choose a new one.', 'Ju dërgojmë me e-mail një lidhje për të zgjedhur një të ri.'],
  submit: ['Mail me a link', 'Më dërgo lidhjen'],
  sent: [
    'If this address has an account, a link is on its way. It works for {minutes} minutes.',
    'Nëse kjo adresë ka një llogari, lidhja po dërgohet. Ajo vlen për {minutes} minuta.',
  ],
  back: ['Back to the sign-in', 'Kthehu te hyrja'],
});

export const secondFactor = defineMessages({
  title: ['Two-step sign-in', 'Hyrja me dy hapa'],
  lead: [
    'A code from an app on your phone, besides your password.',
    'Përveç fjalëkalimit, një kod nga një aplikacion në telefonin tuaj.',
  ],
  on: ['On', 'Aktive'],
  off: ['Off', 'Joaktive'],
  since: ['On since', 'Aktive që nga'],
  codesLeft: ['Recovery codes left', 'Kode rikuperimi të mbetura'],
  fewLeft: ['Few recovery codes are left. Make new ones.', 'Kanë mbetur pak kode rikuperimi. Krijoni të reja.'],
  advice: [
    'Without it, whoever learns your password can act in your name.',
    'Pa të, kushdo që mëson fjalëkalimin tuaj mund të veprojë në emrin tuaj.',
  ],
  setUp: ['Set up two-step sign-in', 'Aktivizo hyrjen me dy hapa'],
  move: ['Move to another phone', 'Kalo në një telefon tjetër'],
  required: [
    'OST’s staff need it before they can use the portal.',
    'Stafit të OST i duhet para se të mund të përdorë portalin.',
  ],
  scan: [
    'Scan this with an authenticator app, or type the key into it.',
    'Skanojeni me një aplikacion autentikimi ose shkruani çelësin në të.',
  ],
  qr: ['QR code of the key', 'Kodi QR i çelësit'],
  key: ['Key', 'Çelësi'],
  newCode: ['Code that the app now shows', 'Kodi që shfaq tani aplikacioni'],
  replaces: [
    'Your earlier app and recovery codes will stop working. Confirm with one of them for the last time.',
    'Aplikacioni dhe kodet e mëparshme të rikuperimit nuk do të vlejnë më. Konfirmoni për herë të fundit me njërin prej tyre.',
  ],
  earlierCode: ['Code from your earlier app', 'Kodi nga aplikacioni i mëparshëm'],
  confirm: ['Turn it on', 'Aktivizoje'],
  codes: ['Your recovery codes', 'Kodet tuaja të rikuperimit'],
  codesLead: [
    'Keep them away from your phone. Each stands in for the app once. They are not shown again.',
    'Ruajini veç nga telefoni. Secili e zëvendëson aplikacionin një herë. Nuk shfaqen më.',
  ],
  kept: ['I have kept them', 'I kam ruajtur'],
  renew: ['New recovery codes', 'Kode të reja rikuperimi'],
  renewSubmit: ['Make the codes', 'Krijo kodet'],
  renewWarning: ['Your present recovery codes will stop working.', 'Kodet tuaja të tanishme nuk do të vlejnë më.'],
  remove: ['Turn off', 'Çaktivizo'],
  removeTitle: ['Turn two-step sign-in off?', 'Të çaktivizohet hyrja me dy hapa?'],
  reset: ['Reset two-step sign-in', 'Rivendos hyrjen me dy hapa'],
  resetWarning: [
    'For a user who has lost both phone and recovery codes. {name} is signed out and told, and the password alone then opens the account. Make sure who is asking.',
    'Për një përdorues që ka humbur edhe telefonin, edhe kodet e rikuperimit. {name} nxirret nga portali e njoftohet, dhe llogaria hapet më pas vetëm me fjalëkalim. Sigurohuni kush po e kërkon.',
  ],
  askLead: [
    'Your password is right. Now give the code from your authenticator app.',
    'Fjalëkalimi është i saktë. Tani jepni kodin nga aplikacioni i autentikimit.',
  ],
  askHelp: [
    'Lost both the phone and the recovery codes? Your administrator can reset two-step sign-in.',
    'Keni humbur edhe telefonin, edhe kodet e rikuperimit? Administratori juaj mund ta rivendosë hyrjen me dy hapa.',
  ],
  startAgain: ['Start again', 'Fillo nga e para'],
  signOut: ['Sign out', 'Dil'],
  withRecoveryCode: ['With a recovery code', 'Me një kod rikuperimi'],
});

export const signIns = defineMessages({
  title: ['Sign-ins', 'Hyrjet'],
  lead: [
    'Where you are signed in, and the latest that are over. If one is not yours, end it and change your password.',
    'Ku keni hyrë, si dhe hyrjet e fundit të mbyllura. Nëse ndonjëra nuk është e juaja, mbylleni dhe ndryshoni fjalëkalimin.',
  ],
  browser: ['Browser and address', 'Shfletuesi dhe adresa'],
  unknown: ['Unknown browser', 'Shfletues i panjohur'],
  when: ['Signed in', 'Hyrë më'],
  lastSeen: ['Last seen', 'Parë së fundi'],
  current: ['This browser', 'Ky shfletues'],
  over: ['Over', 'E mbyllur'],
  end: ['End', 'Mbyll'],
  endOthers: ['End all others', 'Mbyll të gjitha të tjerat'],
});
