import { defineMessages } from '../../define-messages';

export const guide = defineMessages({
  title: ['The market in plain words', 'Tregu me fjalë të thjeshta'],
  lead: [
    'A summary. Where it differs from the acts, the acts apply.',
    'Një përmbledhje. Aty ku ndryshon nga aktet, zbatohen aktet.',
  ],
  register: {
    title: ['1. Somebody answers for every megawatt-hour', '1. Për çdo megavat-orë përgjigjet dikush'],
    text: [
      'Producers, suppliers and traders register with OST as balance responsible parties. A registration takes effect {registration} after OST signs it. Parties can form a balancing group, in which one member’s surplus offsets another’s shortage, and whose leader nominates and pays for all.',
      'Prodhuesit, furnizuesit dhe tregtarët regjistrohen pranë OST si palë përgjegjëse për balancimin (PPB). Regjistrimi hyn në fuqi {registration} pasi e nënshkruan OST. Palët mund të formojnë një grup balancimi, ku teprica e një anëtari mbulon mungesën e tjetrit dhe drejtuesi nominon e paguan për të gjithë.',
    ],
  },
  nominate: {
    title: ['2. Each party says what it will do', '2. Çdo palë deklaron çfarë do të bëjë'],
    text: [
      'On the day before delivery, from {opens} to {closes}, a party nominates what it will produce, consume, buy and sell in each period. From {intradayOpens} that day until {intradayCloses} on the day of delivery, it can change periods that are at least {lead} minutes away. Both sides declare a trade, and where they differ the lower value stands.',
      'Një ditë para lëvrimit, nga ora {opens} deri në {closes}, pala nominon sa do të prodhojë, konsumojë, blejë dhe shesë në çdo periudhë. Nga ora {intradayOpens} e asaj dite deri në {intradayCloses} të ditës së lëvrimit, mund të ndryshojë periudhat që nisin pas të paktën {lead} minutash. Një transaksion e deklarojnë të dyja palët dhe, kur vlerat ndryshojnë, vlen më e ulëta.',
    ],
  },
  capacity: {
    title: ['3. Crossing a border takes capacity', '3. Për të kaluar kufirin duhet kapacitet'],
    text: [
      'OST and its neighbour agree how much a border can safely carry (NTC). What is not yet sold (ATC) is auctioned. The highest bids win, and all winners pay the last accepted price; if there is enough for everyone, it is free. Rights that are not nominated in time are offered to others.',
      'OST dhe operatori fqinj bien dakord sa mund të mbajë kufiri në mënyrë të sigurt (NTC). Pjesa ende e pashitur (ATC) del në ankand. Fitojnë ofertat më të larta dhe të gjithë fituesit paguajnë çmimin e fundit të pranuar; kur ka mjaft për të gjithë, kapaciteti është falas. Të drejtat që nuk nominohen në kohë u ofrohen të tjerëve.',
    ],
  },
  balance: {
    title: ['4. OST covers the difference', '4. OST mbulon diferencën'],
    text: [
      'Production and consumption must be equal at every moment, so OST orders balancing service providers to raise or lower their output. Afterwards it compares each party’s meters with its trades. The difference is the party’s imbalance, and is priced as shown below.',
      'Prodhimi dhe konsumi duhet të jenë të barabartë në çdo çast, prandaj OST urdhëron ofruesit e shërbimit të balancimit (OShB) të rrisin ose të ulin prodhimin. Më pas krahason matjet e çdo pale me transaksionet e saj. Diferenca është disbalanca e palës dhe çmohet siç tregohet më poshtë.',
    ],
  },
  settle: {
    title: ['5. The month is settled', '5. Muaji shlyhet'],
    text: [
      'On working day {report} of the next month, parties get their statements and the final prices are published. A party has {dispute} to dispute its statement. Invoices follow on working day {invoice}, in lek at the Bank of Albania’s rate of that day, and are paid by working day {payment}. Late payment can bear interest.',
      'Në ditën {report} të punës të muajit pasardhës, palët marrin pasqyrat dhe publikohen çmimet përfundimtare. Pala ka {dispute} për ta kundërshtuar pasqyrën. Faturat lëshohen në ditën {invoice} të punës, në lekë me kursin e Bankës së Shqipërisë të asaj dite, dhe paguhen deri në ditën {payment} të punës. Pagesa me vonesë mund të ngarkohet me interes.',
    ],
  },
  guarantee: {
    title: ['6. Debts are guaranteed, and OST stays neutral', '6. Detyrimet garantohen dhe OST mbetet neutrale'],
    text: [
      'Each party lodges a financial guarantee that follows what it has lately owed. OST neither gains nor loses from balancing: the year’s result goes to the regulator, ERE, for the next year’s tariff.',
      'Çdo palë depoziton një garanci financiare që ndjek detyrimet e saj të kohëve të fundit. OST as nuk fiton, as nuk humbet nga balancimi: rezultati i vitit i paraqitet rregullatorit, ERE, për tarifën e vitit pasardhës.',
    ],
  },
});
