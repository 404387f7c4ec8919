import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { notify } from '../notices/notify';
import { currentVersion } from '../series/series-store';
import { field } from '../use-case/fields';
import { command, MARKET_DATA } from '../use-case/use-case';
import { examineUpload } from './examine-upload';
import { faultCountOf, type Preview } from './preview';
import { mappingKey } from './senders';
import { holdUpload } from './upload-state';

/**
 * A job. It checks the file again, since the market may have changed, and saves all of it or none. If saving would now
 * do something other than what was confirmed, it asks again.
 */
export const saveUpload = command({
  action: 'saveUpload',
  permission: 'uploads.write',
  input: z.object({ id: field.id }),
  lock: MARKET_DATA,
  async run(context, { id }) {
    const { db } = context;
    const upload = await holdUpload(context, id);
    if (upload.status !== 'saving') return { result: undefined, audit: null };

    const { file } = upload;
    const { preview, save } = await examineUpload(context, upload, file, upload.mapping);
    const confirmed = fromJson<Preview>(upload.preview);
    const overtaken = !isDeepStrictEqual(
      [preview.changes, preview.publishedMonths],
      [confirmed.changes, confirmed.publishedMonths],
    );
    if (!save || overtaken) {
      const data = {
        status: save ? ('ready' as const) : ('faulty' as const),
        preview: toJson({ ...preview, overtaken: Boolean(save) }),
      };
      await db.upload.update({ where: { id }, data });
      const details = { id, faults: faultCountOf(preview) };
      return { result: undefined, audit: { action: 'previewUpload', subject: file.name, details } };
    }

    const version = (await currentVersion(db)) + 1;
    await save({ id, version });
    const saved = { savedAt: context.now, savedByName: context.actorName };
    await db.upload.update({ where: { id }, data: { status: 'saved', version, preview: toJson(preview), ...saved } });
    if (upload.mapping && preview.layout) {
      const key = mappingKey(upload, preview.layout.signature);
      // A point or a day that held for this whole file says nothing of the next one.
      const mapping = toJson({ ...upload.mapping, constants: undefined });
      await db.rememberedMapping.upsert({
        where: { kind_signature: key },
        create: { ...key, mapping },
        update: { mapping },
      });
    }
    if (upload.partyId && preview.publishedMonths.length > 0) {
      const { code: party } = await db.party.findUniqueOrThrow({ where: { id: upload.partyId } });
      for (const month of preview.publishedMonths) {
        const notice = { title: 'metering.notice.published', values: { party, month: { month } } } as const;
        await notify(
          context,
          { staff: 'settlement.write' },
          { ...notice, topic: 'settlement', href: `/operator/uploads/${id}` },
        );
      }
    }
    const details = { id, version, sha256: upload.file.sha256, ...preview.changes };
    return { result: undefined, audit: { subject: file.name, details } };
  },
});
