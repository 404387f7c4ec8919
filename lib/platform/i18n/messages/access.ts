import { defineMessages } from '../define-messages';

export const access = defineMessages({
  name: ['Name', 'Emri'],
  fullName: ['Full name', 'Emri i plotë'],
  role: ['Role', 'Roli'],
  password: {
    title: ['Password', 'Fjalëkalimi'],
    lead: [
      'Changing it signs you out everywhere else. API tokens keep working.',
      'Ndryshimi ju nxjerr nga portali në çdo pajisje tjetër. Tokenët API vazhdojnë të punojnë.',
    ],
    current: ['Current password', 'Fjalëkalimi aktual'],
    new: ['New password', 'Fjalëkalimi i ri'],
    hint: [
      'At least {length} characters. A few unrelated words make a good one.',
      'Të paktën {length} karaktere. Disa fjalë pa lidhje mes tyre bëjnë një fjalëkalim të mirë.',
    ],
    repeat: ['The new password again', 'Përsëritni fjalëkalimin e ri'],
    change: ['Change the password', 'Ndrysho fjalëkalimin'],
    changed: ['Your password is changed.', 'Fjalëkalimi juaj u ndryshua.'],
  },
  confirm: {
    password: ['Your password', 'Fjalëkalimi juaj'],
    passwordHint: ['To confirm that it is you.', 'Për të konfirmuar që jeni ju.'],
    code: ['Code from your app', 'Kodi nga aplikacioni'],
    codeHint: ['Six digits, or one of your recovery codes.', 'Gjashtë shifra, ose një nga kodet tuaja të rikuperimit.'],
  },
  welcome: {
    title: ['Choose your password', 'Zgjidhni fjalëkalimin'],
    lead: ['This link works once.', 'Kjo lidhje vlen vetëm një herë.'],
    firstTitle: ['Create the first administrator', 'Krijoni administratorin e parë'],
    firstLead: [
      'This market has no users yet. The administrator invites all the others.',
      'Ky treg nuk ka ende përdorues. Administratori fton të gjithë të tjerët.',
    ],
    submit: ['Save and sign in', 'Ruaj dhe hyr'],
    deadTitle: ['This link no longer works', 'Kjo lidhje nuk vlen më'],
    deadUsed: [
      'If you have chosen a password before, sign in, or ask there for a new one. An invitation is renewed by whoever sent it.',
      'Nëse keni zgjedhur më parë një fjalëkalim, hyni ose kërkoni atje një të ri. Ftesën e rinovon ai që e ka dërguar.',
    ],
    deadFirst: [
      'While a market has no administrator, each start of the portal prints a new link.',
      'Për sa kohë tregu nuk ka administrator, çdo nisje e portalit shfaq një lidhje të re.',
    ],
  },
  account: {
    lead: [
      'How you sign in, where you are signed in, and your API tokens.',
      'Si hyni, ku keni hyrë dhe tokenët tuaj API.',
    ],
    who: ['Who I am', 'Të dhënat e mia'],
    whoLead: ['Your administrator keeps these.', 'Këto i mban administratori juaj.'],
  },
  tokens: {
    title: ['API tokens', 'Tokenët API'],
    lead: [
      'With a token, your own systems use the portal in your name, and never do more than your role allows.',
      'Me një token, sistemet tuaja e përdorin portalin në emrin tuaj dhe nuk bëjnë kurrë më shumë se ç’lejon roli juaj.',
    ],
    empty: [
      'You have no tokens. Create one for each system that fetches your data.',
      'Nuk keni asnjë token. Krijoni nga një për çdo sistem që merr të dhënat tuaja.',
    ],
    new: ['New token', 'Token i ri'],
    create: ['Create the token', 'Krijo tokenin'],
    nameHint: ['The system that will use it.', 'Sistemi që do ta përdorë.'],
    scope: ['Access', 'Të drejtat'],
    scopes: {
      read: ['Read', 'Lexim'],
      write: ['Write', 'Shkrim'],
      nominate: ['Nominate', 'Nominim'],
      bid: ['Bid', 'Ofertim'],
    },
    scopeHints: {
      read: ['Everything that you can see.', 'Gjithçka që mund të shihni ju.'],
      write: ['Every change that your role allows.', 'Çdo ndryshim që lejon roli juaj.'],
      nominate: ['Sends schedules, and changes nothing else.', 'Dërgon skedule dhe nuk ndryshon asgjë tjetër.'],
      bid: [
        'Sends bids for capacity, and changes nothing else.',
        'Dërgon oferta për kapacitet dhe nuk ndryshon asgjë tjetër.',
      ],
    },
    readOnly: ['Read only', 'Vetëm lexim'],
    lastUsed: ['Last used', 'Përdorur së fundi'],
    expiry: ['Valid for', 'Vlen për'],
    days: ['{days} days', '{days} ditë'],
    created: ['Created', 'Krijuar më'],
    expires: ['Expires', 'Skadon më'],
    expired: ['Expired', 'Ka skaduar'],
    shownOnce: [
      'Copy the token now: it is not shown again. Send it in the header “Authorization: Bearer …”.',
      'Kopjojeni tokenin tani: nuk shfaqet më. Dërgojeni në kokën “Authorization: Bearer …”.',
    ],
    revoke: ['Revoke', 'Revoko'],
    revokeTitle: ['Revoke “{name}”?', 'Të revokohet “{name}”?'],
    revokeWarning: [
      'Any system that uses this token is refused from now on. This cannot be undone.',
      'Çdo sistem që e përdor këtë token refuzohet që tani. Ky veprim nuk zhbëhet.',
    ],
  },
  users: {
    lead: [
      'Everyone who may sign in. A change takes effect on the user’s next request.',
      'Të gjithë ata që mund të hyjnë. Çdo ndryshim vlen që në kërkesën e radhës të përdoruesit.',
    ],
    search: ['Name, e-mail or party', 'Emri, e-maili ose pala'],
    lastSignIn: ['Last sign-in', 'Hyrja e fundit'],
    never: ['Never', 'Asnjëherë'],
    since: ['User since', 'Përdorues që nga'],
    status: {
      active: ['Active', 'Aktiv'],
      invited: ['Invited', 'I ftuar'],
      disabled: ['Disabled', 'I çaktivizuar'],
    },
    invite: ['Invite a user', 'Fto një përdorues'],
    makeLink: ['Make the link', 'Krijo lidhjen'],
    partyHint: [
      'Only for a company administrator, a trader or a viewer.',
      'Vetëm për administratorin e shoqërisë, tregtarin ose vëzhguesin.',
    ],
    operator: ['Operator', 'Operatori'],
    operatorHint: [
      'Only for a neighbour’s user, who sees no border without one.',
      'Vetëm për përdoruesin e një operatori fqinj, i cili pa të nuk sheh asnjë kufi.',
    ],
    passOn: [
      'Pass this link to the user, and to nobody else. It works once, for {days} days, and is not shown again.',
      'Jepjani këtë lidhje përdoruesit dhe askujt tjetër. Vlen një herë, për {days} ditë, dhe nuk shfaqet më.',
    ],
    invited: [
      'The invitation is being mailed. If it does not arrive, pass this link to the user, and to nobody else. It works once, for {days} days, and is not shown again.',
      'Ftesa po dërgohet me e-mail. Nëse nuk mbërrin, jepjani këtë lidhje përdoruesit dhe askujt tjetër. Vlen një herë, për {days} ditë, dhe nuk shfaqet më.',
    ],
    post: ['Name and role', 'Emri dhe roli'],
    postLead: [
      'Moving a user to another organisation revokes the user’s API tokens.',
      'Kalimi i një përdoruesi në një organizatë tjetër revokon tokenët e tij API.',
    ],
    linkUntil: ['Link expires', 'Lidhja skadon'],
    renew: ['New password link', 'Lidhje e re për fjalëkalimin'],
    renewWarning: [
      'For a lost password or an expired invitation. Earlier links stop working. The present password holds until the new link is used.',
      'Për një fjalëkalim të harruar ose një ftesë të skaduar. Lidhjet e mëparshme nuk vlejnë më. Fjalëkalimi i tanishëm vlen derisa të përdoret lidhja e re.',
    ],
    disable: ['Disable', 'Çaktivizo'],
    disableTitle: ['Disable {name}?', 'Të çaktivizohet {name}?'],
    disableWarning: [
      'The user is signed out at once, and loses all API tokens and links. You can enable the user again later.',
      'Përdoruesi nxirret menjëherë nga portali dhe humbet të gjithë tokenët API dhe lidhjet. Mund ta aktivizoni sërish më vonë.',
    ],
    enable: ['Enable', 'Aktivizo'],
    reason: ['Reason', 'Arsyeja'],
    reasonHint: ['Kept in the audit trail.', 'Ruhet në gjurmën e auditimit.'],
  },
  refusal: {
    partyNeeded: ['Choose the party that this user works for.', 'Zgjidhni palën për të cilën punon ky përdorues.'],
    partyNotAllowed: [
      'Only a participant’s roles have a party. Choose none.',
      'Vetëm rolet e pjesëmarrësve kanë një palë. Mos zgjidhni asnjë.',
    ],
    operatorNotAllowed: [
      'Only a neighbour’s user works for a neighbouring operator. Choose none.',
      'Vetëm roli “Operator fqinj” lidhet me një operator fqinj. Mos zgjidhni asnjë.',
    ],
    wrongCode: [
      'This code is wrong or has been used. Wait for the app’s next one.',
      'Ky kod është i gabuar ose është përdorur. Prisni kodin e radhës në aplikacion.',
    ],
    emailTaken: ['A user with this address already exists.', 'Një përdorues me këtë adresë ekziston tashmë.'],
    passwordsDiffer: ['The two passwords differ.', 'Dy fjalëkalimet nuk përputhen.'],
    wrongPassword: ['This is not your current password.', 'Ky nuk është fjalëkalimi juaj aktual.'],
    disabled: [
      'This user is disabled. Enable the user first.',
      'Ky përdorues është çaktivizuar. Aktivizojeni më parë.',
    ],
    lastAdministrator: [
      'This is the last administrator who can sign in. Appoint another first.',
      'Ky është administratori i fundit që mund të hyjë. Caktoni më parë një tjetër.',
    ],
    deadLink: [
      'This link has been used, has expired or was replaced. Ask for a new one.',
      'Kjo lidhje është përdorur, ka skaduar ose është zëvendësuar. Kërkoni një të re.',
    ],
    readOnly: ['A regulator’s token can only read.', 'Tokeni i rregullatorit mund vetëm të lexojë.'],
    tooManyTokens: [
      'You have {limit} tokens, which is the limit. Revoke one first.',
      'Keni {limit} tokenë, aq sa është kufiri. Revokoni më parë njërin.',
    ],
  },
});
