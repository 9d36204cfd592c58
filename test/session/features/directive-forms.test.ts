import { expect, test } from 'vitest';
import { directiveForms, readDirective } from '../../../main/session/features/directive-forms';

const { directives } = directiveForms();
const form = (key: string) => directives.find((info) => info.key === key);

test('each kind of directive gets the control that suits it', () => {
  expect(form('text-width')).toMatchObject({ input: 'text', hasLevel: false });
  expect(form('html-version')).toMatchObject({ input: 'choice', choices: expect.arrayContaining(['html4']) });
  expect(form('text-charset')).toMatchObject({ input: 'choice', choices: expect.arrayContaining(['UTF-8']) });
  expect(form('man-identity')).toMatchObject({ input: 'many' });
  expect(form('text-section-align')).toMatchObject({ hasLevel: true });
  expect(form('input-charset')).toBeUndefined();
});

test('every default and every choice that a form offers is one that the compiler accepts', () => {
  const offered = directives.flatMap(({ key, hasLevel, input, choices, default: initial }) =>
    [initial, ...(input === 'choice' ? choices.map((choice) => [choice]) : [])]
      .filter((values) => values.some(Boolean))
      .map((values) => [key, ...(hasLevel ? ['0'] : []), ...values]),
  );
  expect(offered.length).toBeGreaterThan(200);
  expect(offered.filter((directive) => readDirective(directive).error)).toEqual([]);
});

test('an older spelling is read as the directive that it means', () => {
  expect(readDirective(['xhtml-leaf-level', 'deep'])).toEqual({
    key: 'html-leaf-level',
    error: expect.stringContaining('expects'),
  });
});
