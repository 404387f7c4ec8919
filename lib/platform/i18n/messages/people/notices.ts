import { defineMessages } from '../../define-messages';

export const mail = defineMessages({
  invitation: {
    title: ['Your invitation to OST’s market portal', 'Ftesa juaj për portalin e tregut të OST'],
    body: [
      '{inviter} has made an account for you. Open the link and choose your password. It works once, for {days} days.',
      '{inviter} ka hapur një llogari për ju. Hapni lidhjen dhe zgjidhni fjalëkalimin. Ajo vlen një herë, për {days} ditë.',
    ],
  },
  reset: {
    title: ['Choose a new password', 'Zgjidhni një fjalëkalim të ri'],
    body: [
      'Somebody asked for a new password for your account. The link works once, for {minutes} minutes. If it was not you, do nothing: your password stays as it is.',
      'Dikush kërkoi një fjalëkalim të ri për llogarinë tuaj. Lidhja vlen një herë, për {minutes} minuta. Nëse nuk ishit ju, mos bëni asgjë: fjalëkalimi juaj mbetet siç është.',
    ],
  },
});

export const notice = defineMessages({
  passwordChanged: {
    title: ['Your password was changed', 'Fjalëkalimi juaj u ndryshua'],
    body: [
      'Your other sign-ins have ended; API tokens keep working. If it was not you, tell your administrator at once.',
      'Hyrjet tuaja të tjera u mbyllën; tokenët API vazhdojnë të punojnë. Nëse nuk ishit ju, njoftoni menjëherë administratorin.',
    ],
  },
  linkMade: {
    title: ['OST made a password link for your account', 'OST krijoi një lidhje për fjalëkalimin e llogarisë suaj'],
    body: [
      'Whoever opens it can set your password. If you did not ask for it, change your password, which voids the link, and tell OST.',
      'Kushdo që e hap mund të vendosë fjalëkalimin tuaj. Nëse nuk e keni kërkuar, ndryshoni fjalëkalimin, gjë që e anulon lidhjen, dhe njoftoni OST.',
    ],
  },
  secondFactorOn: {
    title: ['An authenticator app was set up for you', 'Me llogarinë tuaj u lidh një aplikacion autentikimi'],
    body: [
      'Signing in now needs a code from it. If it was not you, tell your administrator at once.',
      'Tani hyrja kërkon një kod prej tij. Nëse nuk ishit ju, njoftoni menjëherë administratorin.',
    ],
  },
  secondFactorOff: {
    title: ['Two-step sign-in was turned off', 'Hyrja me dy hapa u çaktivizua'],
    body: [
      'Your password alone now opens your account. If it was not you, tell your administrator at once.',
      'Tani llogaria juaj hapet vetëm me fjalëkalim. Nëse nuk ishit ju, njoftoni menjëherë administratorin.',
    ],
  },
  secondFactorReset: {
    title: ['Your two-step sign-in was reset', 'Hyrja juaj me dy hapa u rivendos'],
    body: [
      '{by} removed your authenticator app and recovery codes. Sign in with your password and set up an app again.',
      '{by} hoqi aplikacionin tuaj të autentikimit dhe kodet e rikuperimit. Hyni me fjalëkalim dhe lidhni sërish një aplikacion.',
    ],
  },
  recoveryCodeUsed: {
    title: ['One of your recovery codes was used', 'U përdor një nga kodet tuaja të rikuperimit'],
    body: [
      'Codes left: {left}. If it was not you, change your password and make new codes.',
      'Kode të mbetura: {left}. Nëse nuk ishit ju, ndryshoni fjalëkalimin dhe krijoni kode të reja.',
    ],
  },
  recoveryCodesRenewed: {
    title: ['New recovery codes were made', 'U krijuan kode të reja rikuperimi'],
    body: [
      'The earlier ones no longer work. If it was not you, tell your administrator at once.',
      'Të mëparshmet nuk vlejnë më. Nëse nuk ishit ju, njoftoni menjëherë administratorin.',
    ],
  },
  codeGuessed: {
    title: ['Too many wrong codes were tried on your account', 'Në llogarinë tuaj u provuan shumë kode të gabuara'],
    body: [
      'Whoever tried them gave your right password. If it was not you, change it now.',
      'Ai që i provoi dha fjalëkalimin tuaj të saktë. Nëse nuk ishit ju, ndryshojeni tani.',
    ],
  },
  tokenCreated: {
    title: ['The API token “{name}” was created', 'U krijua tokeni API “{name}”'],
    body: [
      'It acts in your name. If it was not you, revoke it and change your password.',
      'Ai vepron në emrin tuaj. Nëse nuk ishit ju, revokojeni dhe ndryshoni fjalëkalimin.',
    ],
  },
  tokenRevoked: {
    title: ['Your API token “{name}” was revoked', 'Tokeni juaj API “{name}” u revokua'],
    body: [
      '{by} revoked it. Any system that uses it is now refused.',
      'E revokoi {by}. Çdo sistem që e përdor tani refuzohet.',
    ],
  },
  roleChanged: {
    title: ['Your access was changed', 'Të drejtat tuaja u ndryshuan'],
    body: [
      '{by} changed your role or organisation. Your role is now: {role}.',
      '{by} ndryshoi rolin ose organizatën tuaj. Roli juaj tani është: {role}.',
    ],
  },
  disabled: {
    title: ['Your account was disabled', 'Llogaria juaj u çaktivizua'],
    body: [
      '{by} disabled it. Your sign-ins and API tokens have ended.',
      'E çaktivizoi {by}. Hyrjet tuaja u mbyllën dhe tokenët API u revokuan.',
    ],
  },
  enabled: {
    title: ['Your account was enabled again', 'Llogaria juaj u aktivizua sërish'],
    body: [
      '{by} enabled it. Your password works as before; API tokens must be made anew.',
      'E aktivizoi {by}. Fjalëkalimi vlen si më parë; tokenët API duhen krijuar nga e para.',
    ],
  },
});
