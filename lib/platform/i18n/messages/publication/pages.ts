import { defineMessages } from '../../define-messages';

export const pages = defineMessages({
  today: {
    nominations: ['Nominations for {day}', 'Nominimet për {day}'],
    phase: {
      notOpen: ['Not open yet', 'Ende të pahapura'],
      dayAhead: ['Day-ahead gate open', 'Hapur për ditën në avancë'],
      between: ['Day-ahead gate closed', 'Afati i ditës në avancë u mbyll'],
      intraday: ['Intraday gate open', 'Hapur për ndryshime brenda ditës'],
      closed: ['Closed', 'Të mbyllura'],
    },
    next: {
      notOpen: ['Opens {time}', 'Hapen më {time}'],
      dayAhead: ['Closes {time}', 'Afati mbyllet më {time}'],
      between: ['Intraday opens {time}', 'Ndryshimet brenda ditës hapen më {time}'],
      intraday: ['Closes {time}', 'Afati mbyllet më {time}'],
      closed: ['Since {time}', 'Që nga {time}'],
    },
    prices: ['Latest imbalance prices', 'Çmimet më të fundit të disbalancës'],
    table: ['Table and files', 'Tabela dhe skedarët'],
    settled: ['Settled prices', 'Çmimet e shlyera'],
    borders: ['The borders today', 'Kufijtë sot'],
    bordersLead: [
      'The lowest and the highest hour. ATC is that of each border’s shortest horizon.',
      'Ora më e ulët dhe më e lartë. ATC është ajo e afatit më të shkurtër të çdo kufiri.',
    ],
    dailyPrice: ['Daily auction, EUR/MWh', 'Ankandi ditor, EUR/MWh'],
    auctions: ['Next auctions', 'Ankandet e ardhshme'],
    allAuctions: ['Calendar and results', 'Kalendari dhe rezultatet'],
  },
  prices: {
    how: ['How a price is set', 'Si caktohet çmimi'],
    empty: [
      'No prices are published for these days. Preliminary ones appear the morning after their data is in, and final ones with the month’s statements.',
      'Për këto ditë nuk ka çmime të publikuara. Ato paraprake dalin mëngjesin pasi merren të dhënat, ndërsa ato përfundimtare bashkë me pasqyrat e muajit.',
    ],
    preliminary: [
      'Preliminary prices come from the data received so far, and nobody is billed on them.',
      'Çmimet paraprake dalin nga të dhënat e marra deri tani dhe askush nuk faturohet me to.',
    ],
    derived: ['derived', 'e nxjerrë'],
    derivedNote: [
      'Where a period is marked as derived, its state and prices follow from the balancing energy that OST activated.',
      'Kur gjendja shënohet si e nxjerrë, ajo dhe çmimet dalin nga energjia balancuese e aktivizuar nga OST.',
    ],
    rate: [
      'Prices in ALL are at {rate} ALL/EUR, the Bank of Albania’s rate of {day}. An invoice uses the rate of its own date.',
      'Çmimet në lekë janë me kursin {rate} ALL/EUR të Bankës së Shqipërisë, të datës {day}. Fatura përdor kursin e datës së saj.',
    ],
    rates: [
      'Prices in ALL are at the Bank of Albania’s rate known when each month was published. An invoice uses the rate of its own date.',
      'Çmimet në lekë janë me kursin e Bankës së Shqipërisë që njihej kur u publikua çdo muaj. Fatura përdor kursin e datës së saj.',
    ],
  },
  capacity: {
    overviewLead: [
      'The lowest and the highest hour. Choose one to see its chart and how it comes about.',
      'Ora më e ulët dhe më e lartë. Zgjidhni një vlerë për të parë grafikun dhe si del.',
    ],
    empty: [
      'No capacity is published for these days. It appears once both operators have agreed the NTC.',
      'Për këto ditë nuk ka kapacitet të publikuar. Ai del pasi të dy operatorët miratojnë NTC-në.',
    ],
    chooseDay: [
      'It changes often. Choose a day above to see each step.',
      'Ndryshon shpesh. Zgjidhni një ditë më sipër për të parë çdo hap.',
    ],
  },
  results: {
    title: ['Prices and volumes over time', 'Çmimet dhe vëllimet në kohë'],
    lead: [
      'The results of one direction’s auctions, by time of delivery. Each is final when its auction clears.',
      'Rezultatet e ankandeve të një drejtimi, sipas kohës së lëvrimit. Secili është përfundimtar sapo mbyllet ankandi i tij.',
    ],
    empty: [
      'No auction of this direction and horizon has cleared for these days. Choose others above.',
      'Për këto ditë nuk ka rezultate ankandi në këtë drejtim dhe afat. Zgjidhni të tjera më sipër.',
    ],
  },
  incentive: {
    lead: [
      'The share of the price that is taken off a long party’s price, or added to a short party’s ({article}). OST may revise it, and publishes every change here.',
      'Pjesa e çmimit që i zbritet çmimit të palës me tepricë ose i shtohet çmimit të palës me mungesë ({article}). OST mund ta rishikojë dhe e publikon këtu çdo ndryshim.',
    ],
    history: ['History', 'Historiku'],
    unit: ['Share of the price', 'Pjesë e çmimit'],
    enacted: ['As the procedure sets them', 'Siç i cakton procedura'],
    empty: ['No component applied on these days.', 'Në këto ditë nuk zbatohej asnjë komponente.'],
  },
  register: {
    title: ['Register of participants', 'Regjistri i pjesëmarrësve'],
    lead: [
      'Who answers for imbalances, who provides balancing services, and who is settled together. Choose a day to see the register as of that day.',
      'Kush përgjigjet për disbalancat, kush ofron shërbime balancimi dhe kush shlyhet së bashku. Zgjidhni një ditë për të parë regjistrin e asaj dite.',
    ],
    brp: ['Balance responsible parties (BRP)', 'Palët përgjegjëse për balancimin (PPB)'],
    bsp: ['Balancing service providers (BSP)', 'Ofruesit e shërbimit të balancimit (OShB)'],
    groups: ['Balancing groups', 'Grupet e balancimit'],
    on: ['On {day}', 'Më {day}'],
    search: ['Name, code, EIC or NIPT', 'Emri, kodi, EIC ose NIPT'],
    since: ['Registered from', 'Regjistruar nga'],
    providerSince: ['BSP from {day}', 'OShB nga {day}'],
    leader: ['Leader', 'Drejtuesi'],
    members: ['Members', 'Anëtarët'],
    empty: ['None is registered on this day.', 'Në këtë ditë nuk ka asnjë të regjistruar.'],
  },
  calendar: {
    title: ['Settlement calendar', 'Kalendari i shlyerjes'],
    lead: [
      'Each month is settled in the next, on days that are counted in working days ({article}).',
      'Çdo muaj shlyhet në muajin pasardhës, në data që numërohen në ditë pune ({article}).',
    ],
    feed: ['Add to your calendar (iCalendar)', 'Shtojeni në kalendarin tuaj (iCalendar)'],
    year: ['Year', 'Viti'],
    month: ['Month of delivery', 'Muaji i lëvrimit'],
    deadlines: ['Deadlines for the months of {year}', 'Afatet për muajt e vitit {year}'],
    daysOff: ['Days off in {year}', 'Ditët e pushimit në {year}'],
  },
});
