import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SITE_LABELS } from '../../../main/compiler/config/directives/modern';
import { DIRECTIVES } from '../../../main/compiler/config/table';
import { ALL_WORDS } from '../../../main/compiler/locale/all-words';

const COMPILER = new URL('../../../main/compiler', import.meta.url).pathname;

/** Every English phrase that can reach an output: in a call of `say`, a site's label or a directive's default. */
function phrases(): string[] {
  const sources = (readdirSync(COMPILER, { recursive: true }) as string[]).filter((name) =>
    name.endsWith('.ts'),
  );
  const said = sources.flatMap((name) => [
    ...readFileSync(join(COMPILER, name), 'utf8').matchAll(/\.say\('([^']+)'\)/g),
  ]);
  const defaults = Object.values(DIRECTIVES).flatMap(
    (each) => (each.type.kind === 'text' && each.default) || [],
  );
  const words = defaults.filter((text) => /^[A-Za-z][a-z]+( [a-z]+)*$/.test(text) && text !== 'infinite');
  return [...new Set([...said.map(([, phrase]) => phrase), ...Object.values(SITE_LABELS), ...words])].sort();
}

const PHRASES = phrases();

test.each(Object.keys(ALL_WORDS).filter((tag) => tag !== 'en'))('%s has each phrase, and no other', (tag) => {
  expect(Object.keys(ALL_WORDS[tag].phrases).sort()).toEqual(PHRASES);
});
