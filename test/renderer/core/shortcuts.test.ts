import { expect, test } from 'vitest';
import { shortcutFinder } from '../../../renderer/core/shortcuts';

test.each([
  ['US', '/', 'Slash', false, 'edit.comment'],
  ['US', '&', 'Digit7', true, 'format.numbers'],
  ['US', '<', 'Comma', true, 'project.settings'],
  ['macOS', '[', 'BracketLeft', true, 'fold.toggle'],
  ['German', '/', 'Digit7', true, 'edit.comment'],
  ['German', "'", 'Backslash', true, 'format.quotes'],
  ['German', '(', 'Digit8', true, 'format.bullets'],
  ['German', '-', 'Slash', false, undefined],
  ['French', '.', 'Comma', true, 'edit.quickFix'],
  ['French', '/', 'Period', true, 'edit.comment'],
  ['French', '7', 'Digit7', true, 'format.numbers'],
  ['French', '&', 'Digit1', false, 'view.files'],
  ['Dvorak', ',', 'KeyW', false, 'app.preferences'],
  ['Russian', 'ы', 'KeyS', false, 'file.save'],
])('on a %s keyboard, Ctrl with %s (%s, Shift %s) runs %s', (_, key, code, shiftKey, command) => {
  const press = { key, code, shiftKey, ctrlKey: true, altKey: false, metaKey: false };
  expect(shortcutFinder('linux')(press)).toBe(command);
});

test('a key with no code, as from an on-screen keyboard, runs no command', () => {
  const press = { key: 'Enter', code: '', shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  expect(shortcutFinder('linux')(press)).toBeUndefined();
});
