import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runPlaice } from '../support/command';

const fixture = (name: string) => readFileSync(new URL(`../language/review/${name}`, import.meta.url));
const project = { version: 1, documents: [{ name: 'Kettle', sources: ['kettle.but'], targets: [] }] };
const files = {
  'r.docx': fixture('reviewed.docx'),
  'kettle.but': `${fixture('kettle.but')}`.replace('This paragraph is of no use to anybody.', '\\#{Gone.}'),
  'kettle.plaice': JSON.stringify(project),
};

test.each(['kettle.plaice', 'kettle.but'])('--review lists remarks at their lines in %s', (input) => {
  const { stdout, status } = runPlaice(['--review=r.docx', input], files);
  const lines = `${stdout}`.trimEnd().split('\n');
  expect(status).toBe(0);
  expect(lines).toHaveLength(10);
  expect(lines[0]).toMatch(/^kettle\.but:7: change by .*: Replace “cold” with “fresh”$/);
  expect(lines[2]).toBe('kettle.but:8: comment by Reviewer on “red switch”: Is it red on every model?');
  expect(lines[5]).toMatch(/^r\.docx: change .*no use.*cannot be found/);
});

test.each([
  ['kettle.but', 'kettle.but cannot be read: it is not a Word document'],
  ['none.docx', 'none.docx cannot be read'],
])('--review=%s says what is wrong', (name, message) => {
  const { stderr, status } = runPlaice([`--review=${name}`, 'kettle.but'], files);
  expect([status, `${stderr}`]).toEqual([1, expect.stringContaining(message)]);
});
