import { DAY_MS, MINUTE_MS } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';
import type { Mail } from '@/lib/platform/database/generated/client';
import { faultOf, type Mailer } from '@/lib/platform/mail';
import { errorMessage } from '@/lib/platform/runtime/error-code';
import { log } from '@/lib/platform/runtime/log';
import type { Portal } from '../use-case/caller';
import { composeMail } from './compose-mail';

/** Past this a mail is given up: a reminder that late misleads, and its notice is in the inbox anyway. */
export const MAIL_DAYS = 3;
const LONGEST_WAIT_MINUTES = 60;
/** Longer than a send can take. After it, the mail of a worker that died is tried again. */
const LEASE_MS = 5 * MINUTE_MS;
const BATCH = 100;

async function claimNext({ database: { db, sql } }: Portal): Promise<Mail | null> {
  const { rows } = await sql.query<{ id: string }>(
    `UPDATE "Mail" SET "attempts" = "attempts" + 1, "nextAttemptAt" = $2
     WHERE "id" = (SELECT "id" FROM "Mail" WHERE "status" = 'waiting' AND "nextAttemptAt" <= $1
                   ORDER BY "secret" DESC, "sequence" LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING "id"`,
    [new Date(), new Date(Date.now() + LEASE_MS)],
  );
  return rows[0] ? db.mail.findUnique({ where: rows[0] }) : null;
}

/** A link or a code that lets its reader in is kept only while its mail waits. */
async function eraseSpentSecrets(db: Db): Promise<void> {
  await db.$executeRaw`
    UPDATE "Mail" SET "href" = NULL, "wording" = '{}' WHERE "secret" AND "status" <> 'waiting' AND "wording" <> '{}'`;
}

export async function giveUpOldMail({ database: { db }, clock }: Portal): Promise<void> {
  const createdAt = { lt: new Date((await clock.now()).getTime() - MAIL_DAYS * DAY_MS) };
  const where = { status: 'waiting', createdAt, resent: false } as const;
  await db.mail.updateMany({ where, data: { status: 'failed' } });
  if ((await db.installation.count({ where: { mode: 'real' } })) > 0) await eraseSpentSecrets(db);
}

/** Sends what is due, links that somebody waits for first. Any number of workers can call it at once. */
export async function sendDueMail(portal: Portal, mailer: Mailer, stopped = () => false): Promise<void> {
  const { db } = portal.database;
  await giveUpOldMail(portal);
  const installation = await db.installation.findFirst();
  if (!installation?.publicUrl) return;

  for (let count = 0; count < BATCH && !stopped(); count++) {
    const mail = await claimNext(portal);
    if (!mail) break;
    const where = { id: mail.id };
    try {
      await mailer.send({ id: mail.id, to: mail.to, ...composeMail(mail, installation.publicUrl) });
    } catch (error) {
      const fault = faultOf(error);
      const lastError = errorMessage(error).slice(0, 300);
      const minutes = Math.min(2 ** (mail.attempts - 1), LONGEST_WAIT_MINUTES);
      const nextAttemptAt = new Date(Date.now() + minutes * MINUTE_MS);
      const status = fault === 'refused' ? 'failed' : 'waiting';
      await db.mail.update({ where, data: { status, lastError, nextAttemptAt, resent: false } });
      log.warn({ mail: mail.id, fault, lastError }, 'A mail was not sent');
      if (fault === 'server') break;
      continue;
    }
    await db.mail.update({ where, data: { status: 'sent', sentAt: await portal.clock.now(), lastError: null } });
  }
  if (installation.mode === 'real') await eraseSpentSecrets(db);
}
