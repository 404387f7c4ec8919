import { addDays, DAY_MS, HOUR_MS, monthOf } from '@/lib/engine/time/days';
import { recordPrices } from '@/lib/market/prices/price-series';
import { recordCapacity } from '@/lib/market/publication/capacity-series';
import {
  draftAnnouncement,
  editAnnouncement,
  publishAnnouncement,
} from '@/lib/market/publication/change-announcements';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { createFormat } from '@/lib/platform/i18n/format';
import { callerOf, type Step } from '../story/steps';
import type { Timeline } from '../story/timeline';
import { STAFF } from './people';

type Content = Parameters<typeof draftAnnouncement>[1];

const [en, sq] = [createFormat('en'), createFormat('sq')];

/** Published at `at`, and corrected some hours later if there is a `correction`. */
function announced(at: number, content: Content, correction?: Partial<Content>): Step[] {
  let id: string;
  const publish: Step['run'] = async (stage) => {
    const desk = await callerOf(stage, STAFF.marketOperator);
    ({ id } = await draftAnnouncement(desk, content));
    await publishAnnouncement(desk, { id, edits: 1 });
  };
  const correct: Step['run'] = async (stage) =>
    void (await editAnnouncement(await callerOf(stage, STAFF.marketOperator), {
      ...content,
      ...correction,
      id,
      edits: 2,
    }));
  return [{ at, run: publish }, ...(correction ? [{ at: at + 3 * HOUR_MS, run: correct }] : [])];
}

function announcementSteps({ now, today, firstDay, opening }: Timeline): Step[] {
  const workshop = addDays(today, 12);
  const invitation = (time: string) => ({
    bodyEn: `The session starts at ${time} and is held online. It covers ENTSO-E schedule documents, acknowledgements and tokens.\n\nEach company may send two people.`,
    bodySq: `Takimi nis në orën ${time} dhe zhvillohet në internet. Trajton dokumentet e skedulit ENTSO-E, konfirmimet e marrjes dhe tokenat.\n\nÇdo shoqëri mund të dërgojë dy persona.`,
  });
  return [
    ...announced(opening + DAY_MS, {
      topic: 'portal',
      titleEn: `The portal opens for delivery from ${en.day(firstDay)}`,
      titleSq: `Portali hapet për lëvrimet nga ${sq.day(firstDay)}`,
      bodyEn:
        'From that day, nominations, bids and statements go through this portal. Prices and capacity need no sign-in.',
      bodySq:
        'Nga ajo ditë, nominimet, ofertat dhe pasqyrat kalojnë nga ky portal. Çmimet dhe kapacitetet shihen pa hyrë në llogari.',
    }),
    ...announced(now - 9 * DAY_MS, {
      topic: 'settlement',
      titleEn: 'Preliminary imbalance prices are published every morning',
      titleSq: 'Çmimet paraprake të disbalancës publikohen çdo mëngjes',
      bodyEn: 'They can still change. Only the final prices, which come with the statements, are invoiced.',
      bodySq: 'Ato ende mund të ndryshojnë. Faturohen vetëm çmimet përfundimtare, që dalin bashkë me pasqyrat.',
    }),
    ...announced(
      now - 2 * DAY_MS,
      {
        topic: 'market',
        titleEn: `Workshop on automated nominations, ${en.day(workshop)}`,
        titleSq: `Seminar për nominimet e automatizuara, ${sq.day(workshop)}`,
        pinnedUntil: workshop,
        ...invitation('09:00'),
      },
      invitation('10:00'),
    ),
  ];
}

export function publicationSteps(timeline: Timeline): Step[] {
  const { now, today, ready } = timeline;
  const capacity: Step['run'] = async ({ portal }) => void (await recordCapacity({ portal, actor: SYSTEM }, {}));
  const prices: Step['run'] = async ({ portal }) => {
    for (const month of [ready.month, monthOf(today)]) await recordPrices({ portal, actor: SYSTEM }, { month });
  };
  return [...announcementSteps(timeline), { at: now - 3 * DAY_MS, run: capacity }, { at: now, run: prices }];
}
