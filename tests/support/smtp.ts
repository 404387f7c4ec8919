import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real mail server on loopback. `answers` holds the code with which it turns a recipient down. */
export async function startSmtp(port = 0) {
  const received = [];
  const answers = new Map();
  let stalled;
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _session, done) {
      const responseCode = answers.get(address);
      done(responseCode && Object.assign(new Error('Not this mailbox'), { responseCode }));
    },
    onData(stream, { envelope }, done) {
      simpleParser(stream).then((mail) => {
        if (stalled) return void stalled.push(mail);
        received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done);
    },
  });
  await once(server.listen(Number(port), '127.0.0.1'), 'listening');
  const url = `smtp://127.0.0.1:${server.server.address().port}`;
  /** From now on it neither keeps nor answers a mail. Gives the list of those that it leaves waiting. */
  const stall = () => (stalled = []);
  return { url, received, answers, stall, stop: () => new Promise((resolve) => server.close(resolve)) };
}
