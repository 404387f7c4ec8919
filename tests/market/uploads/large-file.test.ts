import { beforeAll, expect, it } from 'vitest';
import { daysOf } from '@/lib/engine/time/days';
import { PIECE_BYTES } from '@/lib/market/uploads/stored-files';
import { useTestMarket } from '../../support/market';
import { check, confirm, METER, save, setUpRegisters, table } from '../../support/small-market';

const market = useTestMarket('2021-03-05T09:00:00Z');
const REMARK = 'x'.repeat(1000);
const fileOf = (mwh) =>
  table(`${METER},remark`, daysOf('2021-02'), () => [`H1,${mwh},0,${REMARK}`, `L1,0,2,${REMARK}`], 15);

beforeAll(() => setUpRegisters(market.admin));

it('saves a file of several pieces, and reads it alike when a late quotation mark has it read whole', async () => {
  const content = fileOf('1.5');
  expect(content.length).toBeGreaterThan(2 * PIECE_BYTES);
  const { preview } = await save(market.admin, 'meter', content);
  expect(preview).toMatchObject({ changes: { added: 5376 }, series: { overall: ['4032', '5376'] } });
  const whole = await check(market.admin, 'meter', content.replace(/x\n$/, 'x"\n'));
  expect(whole.preview.changes).toEqual({ added: 0, changed: 0, unchanged: 5376, removed: 0 });
});

it('saves nothing of a stored file that has been altered', async () => {
  const upload = await check(market.admin, 'meter', fileOf('3'));
  const days = await market.db.seriesDay.count();
  await market.sql.query(`
    ALTER TABLE "FileChunk" DISABLE TRIGGER append_only;
    UPDATE "FileChunk" SET "bytes" = decode(replace(encode("bytes", 'escape'), 'H1,3', 'H1,4'), 'escape')
    WHERE "position" = ${PIECE_BYTES}`);
  expect((await confirm(market.admin, upload)).job.status).toBe('failed');
  expect(await market.db.seriesDay.count()).toBe(days);
});
