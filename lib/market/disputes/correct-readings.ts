import { z } from 'zod';
import { claimKey, isReading } from '@/lib/engine/corrections/claims';
import { correctDay } from '@/lib/engine/corrections/correct-day';
import { noReadings } from '@/lib/engine/month/readings';
import { toWh } from '@/lib/engine/quantities/energy';
import { firstDayOf, isValidOn, lastDayOf, MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, startOfDay } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { language } from '@/lib/platform/i18n/translator';
import { planSeries } from '../series/plan-series';
import { currentVersion, loadSeries } from '../series/series-store';
import { loadRegister } from '../settlement/load-register';
import { saveByHand } from '../uploads/by-hand';
import { summariseSeries } from '../uploads/preview';
import { field } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';
import { claimsField, objectionTo } from './check-claims';
import { auditSubject, isUpheld, loadDispute } from './dispute';

/** Saves the readings that OST accepts for an upheld dispute, the party's or its own, as a new version of the data. */
export const correctReadings = command({
  action: 'correctReadings',
  permission: 'settlement.write',
  input: z.object({ id: field.id, claims: claimsField }),
  lock: MARKET_DATA,
  async run(context, { id, claims }) {
    const { db } = context;
    const dispute = await loadDispute(context, id);
    const { month } = dispute;
    if (!isUpheld(dispute.status)) throw conflict('disputes.refusal.notUpheld');
    const register = await loadRegister(context, month);
    const pointOf = ({ subject, start }: { subject: string; start: number }) =>
      register.points.find((each) => each.point === subject && isValidOn(each, dayAt(start)));
    const disputed = new Set(dispute.claims.filter(({ item }) => isReading(item)).map(claimKey));
    refuseIfAny(
      claims.flatMap((claim, index) => {
        // Deleting also catches a value that is sent twice.
        if (!disputed.delete(claimKey(claim)) || !pointOf(claim)) {
          return [objectionTo(claim, index, 'disputes.refusal.notDisputed')];
        }
        return toWh(claim.value) < 0n ? [objectionTo(claim, index, 'disputes.refusal.negative')] : [];
      }),
    );

    const { minutes } = dispute.claims[0]!;
    const window = { first: firstDayOf(month), last: lastDayOf(month), version: await currentVersion(db) };
    const subjects = [...new Set(claims.map(({ subject }) => subject))];
    const stored = await loadSeries(db, window, [{ kind: 'meter', subjects }]);
    const days = [...groupBy(claims, ({ subject, start }) => `${subject} ${dayAt(start)}`).values()].map((own) => {
      const { subject, start } = own[0]!;
      const day = dayAt(start);
      const corrections = own.flatMap(({ item, value, ...claim }) =>
        isReading(item)
          ? [{ index: (claim.start - startOfDay(day)) / (minutes * MINUTE_MS), item, wh: toWh(value) }]
          : [],
      );
      const old = stored.find((each) => each.subject === subject && each.day === day) ?? noReadings(day, minutes);
      return { subject, counterparty: '', ...correctDay(register, pointOf(own[0]!)!, old, minutes, corrections) };
    });
    const plan = await planSeries(context, 'meter', days);
    if (plan.touched.length === 0) throw conflict('disputes.refusal.savedAlready');

    // The list of uploads shows a reason as it was typed, so this one is in both languages.
    const values = { number: String(dispute.number) };
    const reason = (['sq', 'en'] as const).map((locale) => language(locale).t('disputes.title', values)).join(' / ');
    const source = subjects.length === 1 ? subjects[0]! : null;
    const series = summariseSeries('meter', days);
    const { version } = await saveByHand(context, plan, { kind: 'meter', source, reason, series });
    const details = { id, version, values: claims.length };
    return { result: { version }, audit: { subject: auditSubject(dispute), details } };
  },
});
