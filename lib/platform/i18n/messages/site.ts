import { defineMessages } from '../define-messages';

export const site = defineMessages({
  skip: ['Skip to the content', 'Kalo te përmbajtja'],
  menu: ['Menu', 'Menuja'],
  now: ['Market time: {time}', 'Ora e tregut: {time}'],
  signOut: ['Sign out', 'Dil'],
  myPortal: ['My portal', 'Portali im'],
  demo: [
    'Demo market. Every company, person and figure here is made up.',
    'Treg demonstrimi. Çdo shoqëri, person dhe shifër këtu është e trilluar.',
  ],
  front: {
    title: ['Albania’s electricity balancing market', 'Tregu shqiptar i balancimit të energjisë elektrike'],
    lead: [
      'OST settles each party’s imbalance every month. The prices are public; the parties sign in for their statements.',
      'OST llogarit çdo muaj disbalancën e secilës palë. Çmimet janë publike; palët hyjnë në portal për pasqyrat e tyre.',
    ],
  },
  area: {
    participant: ['Market participant', 'Pjesëmarrës tregu'],
    operator: ['OST market operations', 'Operimi i tregut, OST'],
    neighbour: ['Neighbouring operator', 'Operator fqinj'],
    regulator: ['Energy Regulatory Authority (read-only)', 'Enti Rregullator i Energjisë (vetëm lexim)'],
  },
  nav: {
    home: ['Home', 'Kreu'],
    settlement: ['Settlement', 'Shlyerja'],
    statements: ['Statements', 'Pasqyrat'],
    prices: ['Imbalance prices', 'Çmimet e disbalancës'],
    uploads: ['Uploads', 'Ngarkimet'],
    months: ['Months and runs', 'Muajt dhe llogaritjet'],
    registers: ['Registers', 'Regjistrat'],
    parties: ['Parties', 'Palët'],
    groups: ['Balancing groups', 'Grupet e balancimit'],
    points: ['Metering points', 'Pikat e matjes'],
    profiles: ['Standard profiles', 'Profilet standarde'],
    rules: ['Rules', 'Rregullat'],
    rulesInForce: ['Rules and deadlines', 'Rregullat dhe afatet'],
    parameters: ['Parameters', 'Parametrat'],
    calendar: ['Working days', 'Ditët e punës'],
    rates: ['Exchange rates', 'Kurset e këmbimit'],
    administration: ['Administration', 'Administrimi'],
    users: ['Users', 'Përdoruesit'],
    audit: ['Audit trail', 'Gjurma e auditimit'],
    clock: ['Demo clock', 'Ora e demonstrimit'],
    account: ['My account', 'Llogaria ime'],
    oversight: ['Oversight', 'Mbikëqyrja'],
  },
  signIn: {
    title: ['Sign in', 'Hyr'],
    lead: [
      'For market participants, OST staff and the regulator.',
      'Për pjesëmarrësit e tregut, stafin e OST dhe rregullatorin.',
    ],
    email: ['E-mail address', 'Adresa e-mail'],
    password: ['Password', 'Fjalëkalimi'],
    help: [
      'No account yet, or lost your password? OST’s administrator sends you a link.',
      'Nuk keni llogari ose keni harruar fjalëkalimin? Administratori i OST ju dërgon një lidhje.',
    ],
    wrong: ['The e-mail address or the password is wrong.', 'Adresa e-mail ose fjalëkalimi është i gabuar.'],
    tooOften: [
      'Too many failed attempts. Try again in {minutes, plural, one {# minute} other {# minutes}}.',
      'Shumë përpjekje të dështuara. Provoni sërish pas {minutes, plural, one {# minute} other {# minutash}}.',
    ],
  },
  error: {
    notFound: ['Page not found', 'Faqja nuk u gjet'],
    notFoundHelp: [
      'There is nothing at this address for you. Check the link, or start from your home page.',
      'Në këtë adresë nuk ka asgjë për ju. Kontrolloni lidhjen ose nisni nga kreu.',
    ],
    forbidden: ['Not for your role', 'Jo për rolin tuaj'],
    forbiddenHelp: [
      'Your role does not open this page. Ask OST’s administrator if you need it.',
      'Roli juaj nuk e hap këtë faqe. Drejtojuni administratorit të OST nëse ju nevojitet.',
    ],
    fault: ['Something went wrong', 'Diçka shkoi keq'],
    retry: ['Try again', 'Provo sërish'],
    home: ['Go to my home page', 'Shko te kreu'],
  },
  clock: {
    lead: [
      'Move the demo’s market clock forward to walk through a month. Jobs that fall due run within seconds.',
      'Çojeni përpara orën e tregut të demonstrimit për të përshkuar një muaj. Punët që u vjen afati kryhen brenda pak sekondash.',
    ],
    time: ['Time', 'Ora'],
    move: ['Move the clock', 'Lëviz orën'],
    warning: ['The clock cannot be moved back.', 'Ora nuk mund të kthehet pas.'],
    backwards: ['Choose a time after the present market time.', 'Zgjidhni një kohë pas orës së tanishme të tregut.'],
    skipped: ['The clocks skip this hour on that day.', 'Kjo orë kapërcehet atë ditë nga ndërrimi i orës.'],
  },
});
