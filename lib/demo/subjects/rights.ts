import type { Step } from '../story/steps';

export const rightSteps = (): Step[] => [];
