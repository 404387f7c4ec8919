import { defineMessages } from '../../define-messages';

export const deadlines = defineMessages({
  lead: [
    'What the acts have OST do by a day, and when it did so. Also each time that staff stepped in by hand.',
    'Çfarë duhet të kryejë OST brenda një dite të caktuar sipas akteve, dhe kur e kreu. Gjithashtu çdo ndërhyrje manuale e stafit.',
  ],
  duty: ['Duty', 'Detyrimi'],
  due: ['Due', 'Afati'],
  done: ['Done', 'Kryer më'],
  daysLate: ['Days late', 'Ditë vonesë'],
  kind: {
    report: ['Statements and prices', 'Pasqyrat dhe çmimet'],
    dispute: ['Answer to a dispute', 'Përgjigjja për një kundërshtim'],
    invoices: ['Invoices', 'Faturat'],
    netting: ['Netting statement', 'Pasqyra e netimit'],
    payment: ['Payment by OST', 'Pagesa nga OST'],
    offer: ['Answer to a reserve offer', 'Përgjigjja për një ofertë rezerve'],
  },
  timing: {
    onTime: ['On time', 'Në afat'],
    late: ['Done late', 'Kryer me vonesë'],
    overdue: ['Overdue', 'Me afat të kaluar'],
    open: ['Still to come', 'Në pritje'],
    noDeadline: ['Done, with no deadline', 'Kryer, pa afat'],
  },
  kinds: {
    title: ['By duty', 'Sipas detyrimit'],
    lead: [
      'The acts set no day for answering a dispute, so it is held against the day of the invoices.',
      'Aktet nuk caktojnë afat për përgjigjen ndaj kundërshtimit, prandaj ajo krahasohet me ditën e faturave.',
    ],
  },
  duties: {
    title: ['Each deadline', 'Çdo afat'],
    lead: ['Missed ones first, then the newest.', 'Në fillim afatet e shkelura, pastaj më të rejat.'],
  },
  interventions: {
    title: ['Manual interventions', 'Ndërhyrjet manuale'],
    lead: [
      'From the audit trail, by the day on which they were made.',
      'Nga gjurma e auditimit, sipas ditës kur janë kryer.',
    ],
  },
});
