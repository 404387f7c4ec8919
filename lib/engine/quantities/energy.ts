import { scaledText, toScaled, type Decimal, type DecimalText } from './decimal';

/** Energies are whole watt-hours: six places of a megawatt-hour. */
export const MWH_PLACES = 6;

export const toWh = (mwh: Decimal | DecimalText): bigint => toScaled(mwh, MWH_PLACES);
export const mwhText = (wh: bigint): DecimalText => scaledText(wh, MWH_PLACES);
