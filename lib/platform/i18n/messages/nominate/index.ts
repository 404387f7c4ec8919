import { defineMessages } from '../../define-messages';
import { editor } from './editor';
import { grid } from './grid';
import { confirmed, day, history, overview, tasks, templates } from './pages';

export const nominate = defineMessages({
  grid,
  editor,
  overview,
  day,
  confirmed,
  history,
  templates,
  tasks,
  refusal: {
    draftDay: [
      'A draft is kept for today and the next {days} days.',
      'Drafti ruhet për sot dhe {days} ditët e ardhshme.',
    ],
    nothingToCopy: ['That day has no schedule to copy.', 'Ajo ditë nuk ka skedul për të kopjuar.'],
    nameTaken: [
      'A template has this name. Choose another, or replace it.',
      'Një model e ka këtë emër. Zgjidhni një tjetër ose zëvendësojeni.',
    ],
    tooManyTemplates: [
      'A party can keep {max} templates. Remove one first.',
      'Një palë mund të mbajë {max} modele. Hiqni një më parë.',
    ],
    empty: ['The grid is empty.', 'Tabela është bosh.'],
    unreadable: ['Put the marked cells right first.', 'Ndreqni më parë qelizat e shënuara.'],
    unbalanced: [
      'A standing schedule must balance in every period.',
      'Skeduli i përhershëm duhet të jetë i balancuar në çdo periudhë.',
    ],
    noWeekday: ['Choose at least one day of the week.', 'Zgjidhni të paktën një ditë të javës.'],
    fromTomorrow: ['Choose tomorrow or a later day.', 'Zgjidhni ditën e nesërme ose një ditë të mëvonshme.'],
    endsEarly: ['The last day cannot come before the first.', 'Dita e fundit nuk mund të jetë para së parës.'],
    overlap: [
      '“{name}” already stands for some of these days.',
      '“{name}” është tashmë i përhershëm për disa nga këto ditë.',
    ],
    notEntitled: [
      'The company that set it up no longer nominates for this party.',
      'Shoqëria që e caktoi nuk nominon më për këtë palë.',
    ],
    missed: [
      'The portal could not submit it before the day-ahead gate closed. Nominate intraday, or call OST.',
      'Portali nuk arriti ta dërgonte para mbylljes së afatit të ditës në avancë. Nominoni brenda ditës ose telefononi OST-në.',
    ],
  },
  notice: {
    submitted: {
      title: ['{party}: standing schedule submitted for {day}', '{party}: skeduli i përhershëm u dërgua për {day}'],
      body: [
        '“{name}” is in force as version 1. You can change it until the gate closes.',
        '“{name}” është në fuqi si versioni 1. Mund ta ndryshoni derisa të mbyllet afati.',
      ],
    },
    refused: {
      title: ['{party}: standing schedule refused for {day}', '{party}: skeduli i përhershëm u refuzua për {day}'],
      body: [
        '“{name}” was not accepted, and nothing is nominated. Open the day to see why, and submit a schedule yourself.',
        '“{name}” nuk u pranua dhe nuk është nominuar asgjë. Hapni ditën për të parë pse dhe dërgoni vetë një skedul.',
      ],
    },
  },
});

export const nominateActions = defineMessages({
  saveScheduleDraft: ['Saved a draft of a schedule', 'Ruajti draftin e një skeduli'],
  saveScheduleTemplate: ['Saved a schedule template', 'Ruajti një model skeduli'],
  removeScheduleTemplate: ['Removed a schedule template', 'Hoqi një model skeduli'],
  setStandingSchedule: ['Set a standing schedule', 'Caktoi një skedul të përhershëm'],
  stopStandingSchedule: ['Stopped a standing schedule', 'Ndaloi një skedul të përhershëm'],
  submitStandingSchedule: ['Ran a standing schedule', 'Ekzekutoi një skedul të përhershëm'],
});
