import { expect, test } from 'vitest';
import { changeOfEntry } from '../../main/language/translating';
import { applyChanges } from '../../shared/text';

const OTHERS =
  'msgid "Pour the tea slowly"\nmsgstr "Langsam"\n\nmsgctxt "menu"\nmsgid "Pour the tea"\nmsgstr ""\n\n\n';
const STALE = '#: a.but:3\n#, fuzzy\nmsgid ""\n"Pour the "\n"tea"\nmsgstr "Alt"\n';

test.each(['', '\nmsgid "Milk"\nmsgstr ""\n'])('one entry is changed without the document', (rest) => {
  const text = OTHERS + STALE + rest;
  expect(applyChanges(text, [changeOfEntry(text, 'Pour the tea', 'Neu')!])).toBe(
    `${OTHERS}#: a.but:3\nmsgid "Pour the tea"\nmsgstr "Neu"\n${rest}`,
  );
});

test('an entry that is missing or damaged is left to the whole catalogue', () => {
  expect(changeOfEntry(OTHERS, 'Pour the tea', 'Neu')).toBeUndefined();
  expect(changeOfEntry('msgid "Tea"\nmsgstr "Te\n', 'Tea', 'Neu')).toBeUndefined();
});
