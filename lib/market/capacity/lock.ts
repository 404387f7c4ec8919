/** Held by whatever changes capacity or rights, so that each change sees all those before it. */
export const CAPACITY_LOCK = 'capacity';
