// Cold builds by the command.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSource } from '../load-source.mjs';
import { PLAICE, Race, runOnce } from './processes.mjs';
import { limitRow } from './rows.mjs';

const { FORMATS, HALIBUT_FORMATS, readCatalogue, writeCatalogue, isHeader } = await loadSource(
  'main/compiler/formats/registry',
  'main/compiler/translation/catalogue',
  'main/compiler/translation/read-po',
  'main/compiler/translation/write-po',
);
const EVERY_FORMAT = FORMATS.map((format) => `--${format}`);
const MOST_TENFOLD_RUNS = 3;

export function* measureFormats({ files, options, ...bench }) {
  const race = (...formats) => {
    const args = [...formats, ...options, ...files];
    return new Race([...PLAICE, ...args], ['halibut', ...args], bench);
  };
  for (const format of HALIBUT_FORMATS)
    yield race(`--${format}`).timeRow(`\`--${format}\``, { against: 'Halibut', limit: 1.2 });
  yield race().timeRow("Halibut's eight formats", { against: 'Halibut', limit: 0.7 });
}

export function* measureTenfold({ files, tenfoldFiles, options, runs, scratch }) {
  const [normal, tenfold] = [files, tenfoldFiles].map((names) => [
    ...PLAICE,
    ...EVERY_FORMAT,
    ...options,
    ...names,
  ]);
  const peaks = Array.from({ length: runs }, () => runOnce(normal, scratch).megabytes);
  yield limitRow('Peak memory, all formats', Math.max(...peaks), { limit: 300, unit: 'MB' });
  const race = new Race(tenfold, normal, { runs: Math.min(runs, MOST_TENFOLD_RUNS), scratch });
  yield limitRow('Peak memory, all formats, tenfold', race.peakMemory, { limit: 1200, unit: 'MB' });
  yield race.timeRow('All formats, tenfold', { against: 'Normal size', limit: 11 });
}

/** Every message is translated, as itself with one word changed, so that both builds write as much. */
export function* measureTranslation({ files, options, ...bench }) {
  const catalogue = join(bench.scratch, 'en.po');
  const inputs = [...options, ...files];
  runOnce([...PLAICE, `--update-translation=${catalogue}`, ...inputs], bench.scratch);
  const entries = readCatalogue(catalogue, readFileSync(catalogue)).entries.map((entry) =>
    isHeader(entry) ? entry : { ...entry, translations: [withWordChanged(entry.original)] },
  );
  writeFileSync(catalogue, writeCatalogue(entries));
  for (const [name, formats] of [
    ['the eight formats', []],
    ['`--html`', ['--html']],
  ]) {
    const plain = [...PLAICE, ...formats, ...inputs];
    const race = new Race([...plain, `--translation=${catalogue}`], plain, bench);
    yield race.timeRow(`Translated, ${name}`, { against: 'Untranslated', limit: 1.3 });
  }
}

/** The word is one before any markup, where it cannot be a keyword or an index term. */
function withWordChanged(message) {
  return message.replace(/^[^\\{}]*? [a-z]+(?= )/, '$&e');
}
