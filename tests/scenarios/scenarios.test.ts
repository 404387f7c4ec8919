import { test } from 'vitest';
import { casesIn, checkCase } from './check-case';

test.each(casesIn(import.meta.dirname))('$kind: $name', (scenario) => checkCase(import.meta.dirname, scenario));
