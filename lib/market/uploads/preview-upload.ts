import { z } from 'zod';
import type { Mapping } from '@/lib/formats/read-result';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { field } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { examineUpload } from './examine-upload';
import { faultCountOf } from './preview';
import { mappingKey } from './senders';
import { holdUpload } from './upload-state';

/** A job. Without a mapping of its own, a file gets the one last saved for its kind and its headings. */
export const previewUpload = command({
  action: 'previewUpload',
  permission: 'uploads.write',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db } = context;
    const upload = await holdUpload(context, id);
    if (upload.status !== 'reading') return { result: undefined, audit: null };

    const { file } = upload;
    let { mapping } = upload;
    let { preview } = await examineUpload(context, upload, file, mapping);
    if (!mapping && preview.layout) {
      const key = mappingKey(upload, preview.layout.signature);
      const remembered = await db.rememberedMapping.findUnique({ where: { kind_signature: key } });
      if (remembered) {
        mapping = fromJson<Mapping>(remembered.mapping);
        preview = { ...(await examineUpload(context, upload, file, mapping)).preview, remembered: true };
      }
    }

    const faults = faultCountOf(preview);
    await db.upload.update({
      where: { id },
      data: { status: faults > 0 ? 'faulty' : 'ready', preview: toJson(preview), mapping: mapping && toJson(mapping) },
    });
    return { result: undefined, audit: { subject: file.name, details: { id, rows: preview.rowCount, faults } } };
  },
});
