import type { Step } from '../story/steps';

export const reserveSteps = (): Step[] => [];
