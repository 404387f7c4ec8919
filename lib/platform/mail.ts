import nodemailer from 'nodemailer';

export interface OutgoingMail {
  /** The same on every try, so that a reader's server can drop a mail that was sent twice. */
  id: string;
  to: string;
  subject: string;
  text: string;
}

export interface Mailer {
  send(mail: OutgoingMail): Promise<void>;
  close(): void;
}

const TIMEOUT_MS = 20_000;

/** `null` without SMTP_URL. The address is never repeated in an error, since it may hold a password. */
export function openMailer(env: Record<string, string | undefined> = process.env): Mailer | null {
  if (!env.SMTP_URL) return null;
  const url = URL.parse(env.SMTP_URL);
  if (!url?.hostname || !['smtp:', 'smtps:'].includes(url.protocol)) {
    throw new Error('SMTP_URL must look like smtp://user:password@host:587 or smtps://host:465.');
  }
  for (const name of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(TIMEOUT_MS));
  }
  const from = env.MAIL_FROM || 'OST <portal@localhost>';
  const domain = /@([\w.-]+)>?$/.exec(from.trim())?.[1];
  if (!domain) throw new Error('MAIL_FROM must be an address, such as "OST <portal@market.example>".');

  const transport = nodemailer.createTransport(url.href);
  return {
    async send({ id, to, subject, text }) {
      await transport.sendMail({
        from,
        to: { name: '', address: to },
        subject,
        text,
        messageId: `<${id}@${domain}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
    },
    close: () => transport.close(),
  };
}

/** Whose fault a failed send was: the server refused this mail for good, put it off, or could not be used at all. */
export function faultOf(error: unknown): 'refused' | 'deferred' | 'server' {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  if (command !== 'RCPT TO' && command !== 'DATA') return 'server';
  return responseCode >= 500 ? 'refused' : 'deferred';
}
