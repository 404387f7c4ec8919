import type { Step } from '../story/steps';

export const meteringSteps = (): Step[] => [];
