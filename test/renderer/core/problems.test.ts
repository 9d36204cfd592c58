import { expect, test } from 'vitest';
import { Problems } from '../../../renderer/core/problems';

const problem = (severity, message, ...documents) => ({
  severity,
  message,
  documents,
  code: 'x',
  hint: '',
  location: undefined,
});

test('a problem that two documents have is listed once with both names, after the errors', () => {
  const problems = new Problems();
  problems.set('current', [problem('warning', 'shared', 'Manual')]);
  problems.set('others', [problem('warning', 'shared', 'FAQ'), problem('error', 'own', 'FAQ')]);
  expect(problems.state.getState().problems).toEqual([
    problem('error', 'own', 'FAQ'),
    problem('warning', 'shared', 'Manual', 'FAQ'),
  ]);
  problems.set('others', []);
  expect(problems.state.getState().problems).toEqual([problem('warning', 'shared', 'Manual')]);
});
