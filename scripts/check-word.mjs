// Has LibreOffice and pandoc read a whole manual's Word file, imports it again, and has LibreOffice review it.
// Usage: node scripts/check-word.mjs [source.but...]     By default, the sources of the user manual.
//        node scripts/check-word.mjs --fixture           Makes the tests' reviewed file again.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { LibreOffice } from './check-word/libreoffice.mjs';
import { loadSource } from './load-source.mjs';

const FIXTURE = 'test/language/review';
const FIXTURE_STEPS = [
  ['replace', 'cold', 0, 'fresh'],
  ['append', 'water', 0, ' {from a\\b tap}'],
  ['comment', 'red switch', 0, 'Is it red on every model?'],
  ['replace', 'clicks', 0, 'lights up'],
  ['replace', 'Pro', 0, 'Max'],
  ['replace', 'chapter', 0, 'part'],
  ['remove', 'of no use', 0, ''],
  ['paragraph', 'Keep the base', 0, 'Unplug it first.'],
  ['replace', 'twice', 0, '{three} times'],
  ['replace', 'Yes', 1, 'No'],
];
const CHANGES = 100;

const plaice = await loadSource(
  'main/compiler/document/plain-text.ts',
  'main/compiler/document/walk.ts',
  'main/compiler/readers/docx/revisions.ts',
  'main/language/review/passages.ts',
  'main/language/review/placing.ts',
  'main/language/review/read-review.ts',
  'main/workspace/build/build-document.ts',
  'main/workspace/build/node-host.ts',
  'main/workspace/build/read-inputs.ts',
  'main/workspace/import/import-project.ts',
);

const folder = mkdtempSync(join(tmpdir(), 'plaice-word-'));
const read = (name) => readFileSync(join(folder, name));

function sourcesOf(project) {
  const { sources } = JSON.parse(readFileSync(project, 'utf8')).documents[0];
  return sources.map((name) => join(dirname(project), name));
}

async function build(sources) {
  const { outputs, documents, diagnostics } = await plaice.buildDocument({
    inputs: plaice.readInputs(sources, { folder: process.cwd() }),
    targets: [{ format: 'docx', folder }],
    host: plaice.nodeHost({ folder: process.cwd(), roots: 'any' }),
  });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  return { document: documents[0], bytes: outputs[0].bytes };
}

function report(what, found, wanted) {
  console.log(`${what}: ${found} of ${wanted}`);
  if (found !== wanted || wanted === 0) process.exitCode = 1;
}

const wordsIn = (text) => text.match(/\p{L}+|\p{N}+/gu) ?? [];
const textOf = (document) =>
  plaice
    .passagesOf(document)
    .map(({ text }) => text)
    .join('\n');

/** Counts each word of `wanted` as often as `text` has it. */
function compareWords(what, text, wanted) {
  const left = new Map();
  for (const word of wordsIn(text)) left.set(word, (left.get(word) ?? 0) + 1);
  const words = wordsIn(wanted);
  const missing = words.filter((word) => left.set(word, (left.get(word) ?? 0) - 1).get(word) < 0);
  report(`${what}, words`, words.length - missing.length, words.length);
  if (missing.length > 0) console.log(`  missing: ${[...new Set(missing)].slice(0, 30).join(' ')}`);
}

async function checkImport(what, name, original) {
  const { project } = await plaice.importProject([join(folder, name)], join(folder, what));
  const { document } = await build(sourcesOf(project));
  // Plaice words a reference's label itself, and a footnote has no letters of its own.
  const typed = plaice.passagesOf(original).map((passage) => {
    const sources = passage.sources();
    return passage.text.replace(/./gs, (unit, at) => (sources[at].origin === 'label' ? ' ' : unit));
  });
  compareWords(what, textOf(document), typed.join('\n'));
  const same = (name, list) => {
    const [found, wanted] = [list(document), list(original)];
    report(
      `${what}, ${name}`,
      wanted.filter((each, at) => each === found[at]).length,
      Math.max(found.length, wanted.length),
    );
  };
  const all = (kind, { preamble, chapters }) => plaice.findAll(kind, [...preamble.blocks, ...chapters]);
  same('sections', ({ sections }) => sections.map(({ depth }) => depth));
  same('list items', (each) => all('listItem', each).map(({ type }) => type));
  same('listings', (each) =>
    all('code', each).map(({ lines }) =>
      lines
        .map(({ text }) => text.trimEnd())
        .join('\n')
        .trim(),
    ),
  );
  same('references', (each) =>
    all('reference', each).map(({ keyword }) =>
      each.sections.indexOf(each.keywords.get(keyword.text).section),
    ),
  );
  // Imported entries that differ only in case are one, and the build warns of each.
  same('index entries with their sections', (each) => {
    const pairs = each.index.entries.flatMap(({ display, places }) =>
      places.map(
        ({ section }) => `${plaice.plainText(display, each).toLowerCase()} ${each.sections.indexOf(section)}`,
      ),
    );
    return [...new Set(pairs)].sort();
  });
}

/** LibreOffice changes words that occur once, spread through the manual. Each must be accepted just there. */
function checkReview(office, document) {
  const text = plaice
    .readRevisions(read('sent.docx'))
    .map((each) => each.text)
    .join('\n');
  const prose = plaice.passagesOf(document).flatMap((passage) => {
    const sources = passage.sources();
    return [...passage.text.matchAll(/(?<= )[a-z]{6,}(?= )/g)].flatMap(({ 0: word, index }) =>
      sources[index].origin === 'typed' && passage.node.kind !== 'code' ? word : [],
    );
  });
  const once = [...new Set(prose)].filter((word) => text.indexOf(word) === text.lastIndexOf(word));
  const words = once.filter((_, at) => at % Math.ceil(once.length / CHANGES) === 0);
  office.review(
    'sent.docx',
    words.map((word, at) => ['replace', word, 0, `X${at}X`]),
    'reviewed.docx',
  );
  const placer = new plaice.Placer([document]);
  const right = plaice.readReview('reviewed.docx', read('reviewed.docx')).filter((remark) => {
    const [edit, ...others] = placer.place(remark).caveat ? [] : placer.accept(remark);
    return (
      edit &&
      others.length === 0 &&
      edit.file.text.slice(edit.start, edit.end) === words[edit.text.slice(1, -1)]
    );
  });
  report("LibreOffice's changes accepted at the right word", right.length, words.length);
}

try {
  const typed = process.argv.slice(2);
  const isFixture = typed[0] === '--fixture';
  const sources = isFixture
    ? [`${FIXTURE}/kettle.but`]
    : typed.length > 0
      ? typed
      : sourcesOf('docs/manual/manual.plaice');
  const { document, bytes } = await build(sources);
  writeFileSync(join(folder, 'sent.docx'), bytes);
  const office = new LibreOffice(folder);
  if (isFixture) {
    office.review('sent.docx', FIXTURE_STEPS, 'reviewed.docx');
    copyFileSync(join(folder, 'reviewed.docx'), `${FIXTURE}/reviewed.docx`);
  } else {
    office.convert('sent.docx', 'html', '.');
    const asText = (from, name) =>
      execFileSync('pandoc', ['-f', from, '-t', 'plain', '-s', '--wrap=none', name], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: Infinity,
      });
    compareWords('LibreOffice', asText('html', 'sent.html'), textOf(document));
    compareWords('pandoc', asText('docx', 'sent.docx'), textOf(document));
    await checkImport('imported again', 'sent.docx', document);
    checkReview(office, document);
    office.convert('sent.docx', 'docx:MS Word 2007 XML', 'saved');
    await checkImport('imported after LibreOffice saved it', 'saved/sent.docx', document);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
