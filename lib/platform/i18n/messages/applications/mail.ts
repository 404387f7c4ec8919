import { defineMessages } from '../../define-messages';

export const mail = defineMessages({
  verify: {
    title: ['Confirm your address to start your application', 'Konfirmoni adresën për të nisur aplikimin'],
    body: [
      'Open the link to register your company with OST. It works once, within a week. If you did not ask for it, you need do nothing.',
      'Hapni lidhjen për të regjistruar shoqërinë tuaj pranë OST. Ajo punon një herë, brenda një jave. Nëse nuk e keni kërkuar ju, nuk duhet të bëni asgjë.',
    ],
  },
  resume: {
    title: ['The link to your application', 'Lidhja për aplikimin tuaj'],
    body: [
      'Open the link to go on with your application, or to see where it stands. It works once, within a week. If you did not ask for it, you need do nothing.',
      'Hapni lidhjen për të vazhduar aplikimin ose për të parë gjendjen e tij. Ajo punon një herë, brenda një jave. Nëse nuk e keni kërkuar ju, nuk duhet të bëni asgjë.',
    ],
  },
  hasAccount: {
    title: ['You already have an account', 'Ju keni tashmë një llogari'],
    body: [
      'This address already has an account in the portal. Sign in to add an annex for your company, or use another address to register a different one.',
      'Kjo adresë ka tashmë një llogari në portal. Hyni për të shtuar një aneks për shoqërinë tuaj, ose përdorni një adresë tjetër për të regjistruar një shoqëri tjetër.',
    ],
  },
  code: {
    title: ['Your signing code', 'Kodi juaj i nënshkrimit'],
    body: [
      'Your code is {code}. It signs the application of {company} and works for 15 minutes. Give it to nobody.',
      'Kodi juaj është {code}. Ai nënshkruan aplikimin e {company} dhe vlen 15 minuta. Mos ia jepni askujt.',
    ],
  },
  submitted: {
    title: ['OST has your application {number}', 'OST e mori aplikimin tuaj {number}'],
    body: [
      'The application of {company} ({annexes}) is signed and waits for OST. You will hear when OST has reviewed it.',
      'Aplikimi i {company} ({annexes}) është nënshkruar dhe pret shqyrtimin nga OST. Do të njoftoheni pas shqyrtimit.',
    ],
  },
  returned: {
    title: ['OST asks for changes to application {number}', 'OST kërkon ndryshime në aplikimin {number}'],
    body: [
      'Make these changes to the application of {company}, then sign it again:\n\n{reason}',
      'Bëni këto ndryshime në aplikimin e {company} dhe nënshkruajeni sërish:\n\n{reason}',
    ],
  },
  refused: {
    title: ['OST has refused application {number}', 'OST e refuzoi aplikimin {number}'],
    body: [
      'OST has refused the application of {company}, for these reasons:\n\n{reason}',
      'OST e refuzoi aplikimin e {company}, për këto arsye:\n\n{reason}',
    ],
  },
  approved: {
    title: ['OST has countersigned application {number}', 'OST e kundërnënshkroi aplikimin {number}'],
    body: [
      'The registration of {company} ({annexes}) takes effect on {day}. The signed forms can be downloaded.',
      'Regjistrimi i {company} ({annexes}) hyn në fuqi më {day}. Formularët e nënshkruar mund të shkarkohen.',
    ],
  },
  firstAccount: [
    'The registration of {company} ({annexes}) takes effect on {day}. You are its first administrator in the portal: open the link within a week and choose your password. The signed forms are under Registrations.',
    'Regjistrimi i {company} ({annexes}) hyn në fuqi më {day}. Ju jeni administratori i saj i parë në portal: hapni lidhjen brenda një jave dhe zgjidhni fjalëkalimin. Formularët e nënshkruar janë te Regjistrimet.',
  ],
  received: ['{company} has sent application {number} ({annexes})', '{company} dërgoi aplikimin {number} ({annexes})'],
  withdrawn: ['{company} has withdrawn application {number}', '{company} tërhoqi aplikimin {number}'],
});
