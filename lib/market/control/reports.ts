import { z } from 'zod';
import { quarterOf, type QuarterFigures } from '@/lib/engine/control/report';
import { controlReportPdf } from '@/lib/formats/control/report-pdf';
import { sha256 } from '@/lib/platform/access/secrets';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';
import { assessQuarter } from './assess-quarter';
import { CONTROL_LOCK, homeBlock, seesScope, tellOperators } from './home-block';

export const digestOf = (figures: QuarterFigures): string => sha256(JSON.stringify(figures));

/** RES 4.2, 14.7: fixes the figures of the month's quarter, and tells the block's operators. */
export const issueControlReport = command({
  action: 'issueControlReport',
  permission: 'exchanges.write',
  lock: CONTROL_LOCK,
  input: z.object({ month: field.month }),
  async run(context, { month }) {
    const { db, now, actorName } = context;
    const [quarter, block] = [quarterOf(month), found(await homeBlock(context))];
    const { figures } = await assessQuarter(context, block, quarter);
    if (figures.scopes.every((scope) => scope.quarter.measured === 0)) throw conflict('control.refusal.noData');
    if (!figures.scopes[0]!.targets) throw conflict('control.targets.noK');
    const digest = digestOf(figures);
    const last = await db.frceReport.findFirst({ where: { quarter }, orderBy: { revision: 'desc' } });
    if (last?.digest === digest) throw conflict('control.refusal.sameReport');
    const version = (await db.frceImport.aggregate({ _max: { id: true } }))._max.id ?? 0;
    const details = { revision: (last?.revision ?? 0) + 1, version, digest };
    const { id, revision } = await db.frceReport.create({
      data: { ...details, quarter, figures: toJson(figures), issuedAt: now, issuedByName: actorName },
    });
    await tellOperators(context, block.members, {
      title: 'control.notice.report',
      values: { quarter, revision },
      path: `control?month=${month}`,
    });
    return { result: { id, revision }, audit: { subject: quarter, details } };
  },
});

export const downloadControlReport = query({
  permission: 'exchanges.read',
  input: z.object({ id: field.id, locale: z.enum(LOCALES) }),
  async run(context, { id, locale }) {
    const block = found(await homeBlock(context));
    const { quarter, revision, issuedAt, digest, ...report } = found(
      await context.db.frceReport.findUnique({ where: { id } }),
    );
    const figures = fromJson<QuarterFigures>(report.figures);
    const scopes = figures.scopes.filter((scope) => seesScope(block, scope));
    const issue = { revision, issuedAt, stamp: digest.slice(0, 16) };
    const bytes = await controlReportPdf({ ...figures, scopes }, issue, language(locale));
    return { name: `frce-${quarter}-${revision}-${locale}.pdf`, format: 'pdf', bytes };
  },
});
