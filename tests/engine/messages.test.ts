import { isPluralElement, isSelectElement, isTagElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { describe, expect, test } from 'vitest';
import { messages } from '@/lib/platform/i18n/messages';

const entriesOf = (node, path) =>
  Array.isArray(node)
    ? [[path, node]]
    : Object.entries(node).flatMap(([key, child]) => entriesOf(child, `${path}.${key}`));

const flatten = (elements) =>
  elements.flatMap((element) => {
    if (isTagElement(element)) return [element, ...flatten(element.children)];
    if (!isPluralElement(element) && !isSelectElement(element)) return [element];
    return [element, ...Object.values(element.options).flatMap(({ value }) => flatten(value))];
  });

function argumentsOf(elements) {
  const named = elements.filter(({ type }) => type !== TYPE.literal && type !== TYPE.pound);
  return [...new Set(named.map(({ value }) => value))].sort().join();
}

function faultsOf(texts) {
  if (texts.length !== 2 || texts.some((text) => text.trim() === '')) return ['lacks a language'];
  try {
    const [english, albanian] = texts.map((text) => flatten(parse(text)));
    const usesIntl = [...english, ...albanian].some(({ type }) => [TYPE.number, TYPE.date, TYPE.time].includes(type));
    return [
      ...(argumentsOf(english) === argumentsOf(albanian) ? [] : ['has different arguments']),
      ...(usesIntl ? ['formats a number or a date itself'] : []),
    ];
  } catch {
    return ['does not parse'];
  }
}

test.each(Object.keys(messages))('every message of %s is sound in both languages', (subject) => {
  const entries = entriesOf(messages[subject], subject);
  expect(entries.flatMap(([path, texts]) => faultsOf(texts).map((fault) => `${path} ${fault}`))).toEqual([]);
});

describe('the check itself', () => {
  test.each([
    [['Hello', ''], 'lacks a language'],
    [['{n, plural, other {{name}}}', '{n, plural, other {{emri}}}'], 'has different arguments'],
    [['{n, number}', '{n}'], 'formats a number or a date itself'],
    [['{name', '{name}'], 'does not parse'],
  ])('finds that %j %s', (texts, fault) => {
    expect(faultsOf(texts)).toEqual([fault]);
  });
});
