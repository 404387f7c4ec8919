import { defineMessages } from '../../define-messages';
import { ofSeries } from './refusal';

/** A leader's copy starts with the member's code. */
const title = (english: string, albanian: string) => {
  const member = '{whose, select, member {{party}: } other {}}';
  return [member + english, member + albanian] as const;
};

export const notice = defineMessages({
  mismatch: {
    title: title('Mismatch with {others} on {day}', 'Mospërputhje me {others} më {day}'),
    body: [
      'The two sides do not declare the same. At the day-ahead gate the lower value stands; after it, a change counts only once both declare it. An exchange’s values stand as it declares them.',
      'Dy palët nuk deklarojnë të njëjtën vlerë. Në afatin e ditës në avancë merret vlera më e ulët; pas tij, një ndryshim vlen vetëm kur e deklarojnë të dyja. Vlerat e bursës merren siç i deklaron ajo.',
    ],
  },
  awaited: {
    title: title('{others} awaits your schedule for {day}', '{others} pret skedulin tuaj për {day}'),
    body: [
      '{others} has declared energy with you, and you have not nominated yet. Open the day to see what the other sides declare.',
      '{others} ka deklaruar energji me ju, ndërsa ju nuk keni nominuar ende. Hapni ditën për të parë çfarë deklarojnë palët e tjera.',
    ],
  },
  confirmed: {
    title: title('Schedule for {day} confirmed', 'Skeduli për {day} u konfirmua'),
    body: ['Everything was confirmed as declared.', 'Gjithçka u konfirmua siç ishte deklaruar.'],
  },
  cut: {
    title: title('Schedule for {day} confirmed with changes', 'Skeduli për {day} u konfirmua me ndryshime'),
    body: [
      'Matching changed {mwh} MWh with {others}, in {periods, plural, one {# period} other {# periods}}.{balanced, select, no { The schedule no longer balances: unless it is put right intraday, the difference is imbalance.} other {}}',
      'Rakordimi ndryshoi {mwh} MWh me {others}, në {periods, plural, one {# periudhë} other {# periudha}}.{balanced, select, no { Skeduli nuk është më i balancuar: nëse nuk rregullohet brenda ditës, diferenca është disbalancë.} other {}}',
    ],
  },
  changed: {
    title: title('Intraday change for {day} confirmed', 'Ndryshimi brenda ditës për {day} u konfirmua'),
    body: ['The confirmed schedule has new values.', 'Skeduli i konfirmuar ka vlera të reja.'],
  },
  entered: {
    title: title('OST entered a schedule for {day}', 'OST regjistroi një skedul për {day}'),
    body: ['It is now the version in force. Reason: {reason}', 'Tani ai është versioni në fuqi. Arsyeja: {reason}'],
  },
  curtailed: {
    title: title('Schedule for {day} cut by a curtailment', 'Skeduli për {day} u shkurtua nga një kufizim'),
    body: ofSeries(
      'cut to the rights that remain. Balance the schedule again, or the difference is imbalance. Reason: {reason}',
      'u shkurtua deri te të drejtat që mbeten. Balanconi sërish skedulin, përndryshe diferenca është disbalancë. Arsyeja: {reason}',
    ),
  },
  extended: {
    title: ['The gate for {day} now closes on {closes}', 'Afati për {day} tani mbyllet më {closes}'],
    body: [
      'OST has extended the day-ahead gate. Reason: {reason}',
      'OST ka shtyrë afatin e ditës në avancë. Arsyeja: {reason}',
    ],
  },
  notNominated: {
    title: title('No schedule yet for {day}', 'Ende pa skedul për {day}'),
    body: [
      'The day-ahead gate closes on {closes}. Without a schedule, all that is metered counts as imbalance.',
      'Afati i ditës në avancë mbyllet më {closes}. Pa skedul, gjithçka që matet llogaritet si disbalancë.',
    ],
  },
  stillApart: {
    title: title('Schedule for {day} does not match yet', 'Skeduli për {day} ende nuk përputhet'),
    body: [
      'It differs from what {others} declared. The day-ahead gate closes on {closes}, and the lower value will stand.',
      'Ai ndryshon nga sa ka deklaruar {others}. Afati i ditës në avancë mbyllet më {closes} dhe do të merret vlera më e ulët.',
    ],
  },
  borderAwaited: {
    title: ['Your values for {day} are awaited', 'Priten vlerat tuaja për {day}'],
    body: [
      'Parties have nominated flows on your border. A flow that you do not declare counts as zero. The day-ahead gate closes on {closes}.',
      'Palët kanë nominuar flukse në kufirin tuaj. Një fluks që nuk e deklaroni llogaritet zero. Afati i ditës në avancë mbyllet më {closes}.',
    ],
  },
});
