import { TOTP } from 'otpauth';

/** What a phone shows for this key, now or some 30-second steps from now. */
export const codeOf = (secret, steps = 0) => new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 });
