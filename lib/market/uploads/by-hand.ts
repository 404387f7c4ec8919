import type { SeriesKind } from '@/lib/engine/series/series';
import { toJson } from '@/lib/platform/database/columns';
import type { SeriesPlan } from '../series/plan-series';
import { currentVersion } from '../series/series-store';
import { refuseIfAny } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { blankPreview, type SeriesSummary } from './preview';

interface Entry {
  kind: SeriesKind;
  /** What it concerns, where that is one exchange, point or party. */
  source: string | null;
  reason: string;
  series: SeriesSummary | null;
}

/** Saves a change that came from no file as a version of its own, listed among the uploads with its reason. */
export async function saveByHand({ db, now, actorName }: Context, plan: SeriesPlan, { series, ...entry }: Entry) {
  refuseIfAny(plan.reasons);
  const version = (await currentVersion(db)) + 1;
  await plan.apply(version);
  const { added, changed, unchanged, removed } = plan;
  const preview = toJson({ ...blankPreview(), changes: { added, changed, unchanged, removed }, series });
  const by = { createdAt: now, createdByName: actorName, savedAt: now, savedByName: actorName };
  const { id } = await db.upload.create({ data: { ...entry, status: 'saved', version, preview, ...by } });
  return { id, version };
}
