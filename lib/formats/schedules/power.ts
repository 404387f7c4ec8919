import { scaledText, type DecimalText } from '@/lib/engine/quantities/decimal';
import { MAX_MW, MW_PLACES } from '@/lib/engine/schedules/schedule';
import type { Instant, PeriodMinutes } from '@/lib/engine/time/market-time';
import { wholeUnits } from '../cells/read-number';
import { Fault } from '../findings';

export interface PowerPoint {
  start: Instant;
  minutes: PeriodMinutes;
  mw: DecimalText;
}

/** A scheduled value in MW. It is written in 10^shift MW or, with `minutes` under 60, as the energy of so long. */
export function powerText(value: DecimalText, shift: number, minutes: number): DecimalText | Fault {
  const wattHours = wholeUnits(value, 6 + shift);
  if (wattHours !== null && wattHours < 0) return new Fault('signedQuantity', { value });
  const watts = wattHours === null ? NaN : wattHours * (60 / minutes);
  if (watts > MAX_MW * 1e6) return new Fault('numberTooLarge', { value, limit: `${MAX_MW} MW` });
  return watts % 1000 === 0 ? scaledText(BigInt(watts / 1000), MW_PLACES) : new Fault('finerThanKw', { value });
}
