// Other tools, on the same text. Their sources are made from Plaice's Markdown, before anything is timed.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLAICE, Race, runOnce } from './processes.mjs';
import { skippedRow } from './rows.mjs';

const PANDOC_MARKDOWN = '--from=gfm+attributes';
const CHAPTER_START = /^(?=## )/m;

/** The program's version, if it is on the PATH. */
function versionOf(program) {
  return /\d+(\.\d+)+/.exec(spawnSync(program, ['--version'], { encoding: 'utf8' }).stdout ?? '')?.[0];
}

function pandoc(input, ...args) {
  return execFileSync('pandoc', [PANDOC_MARKDOWN, ...args], { input, encoding: 'utf8', maxBuffer: Infinity });
}

/** The manual without its contents and index. Headings have their anchors as pandoc and mdBook want them. */
function sharedText({ options, files, scratch }) {
  const path = join(scratch, 'manual.md');
  runOnce([...PLAICE, `--markdown=${path}`, ...options, ...files], scratch);
  const chapters = readFileSync(path, 'utf8')
    .split(CHAPTER_START)
    .filter((part) => part.startsWith('## <a id=') && !part.startsWith('## <a id="index-of-terms">'))
    .map((part) =>
      part.replace(/^#(#+) <a id="([^"]+)"><\/a>(.*)/gm, '$1 $3 {#$2}').replace(/<a id="[^"]+"><\/a>/g, ''),
    );
  const whole = chapters.join('');
  // A link to anything but a heading has lost its anchor, and Typst would refuse it.
  const unlink = (text) =>
    text.replace(/\[((?:\\.|[^[\]\\])*)\]\(#([^)]+)\)/g, (link, words, id) =>
      whole.includes(`{#${id}}`) ? link : words,
    );
  return { chapters: chapters.map(unlink), whole: unlink(whole) };
}

const TYPST_PREAMBLE = `#set document(title: "Manual")
#set page(paper: "a4", numbering: "1")
#set par(justify: true)
#show heading.where(level: 1): it => pagebreak(weak: true) + it
#let horizontalrule = line(length: 100%)
#let divider() = horizontalrule
#outline(depth: 2)
`;

function pandocPeer(format, name, limit) {
  return {
    measure: name,
    name: 'pandoc',
    programs: ['pandoc'],
    ours: [`--${format}`],
    limit,
    difference: 'pandoc makes no index.',
    prepare({ whole }, write) {
      const options = [PANDOC_MARKDOWN, '--toc', '--metadata=title:Manual'];
      return ['pandoc', ...options, `--output=manual.${format}`, write('manual.md', whole)];
    },
  };
}

/** `prepare` writes a peer's sources and returns its command. The first of its `programs` is the peer itself. */
const PEERS = [
  {
    measure: 'PDF, modern',
    name: 'Typst',
    programs: ['typst', 'pandoc'],
    ours: ['--pdf', '-Ctheme:modern'],
    limit: 0.5,
    memoryLimit: 0.5,
    difference: 'Typst makes no index or running heads, sets its own fonts, and uses every core.',
    prepare({ whole }, write) {
      const source = write('manual.typ', TYPST_PREAMBLE + pandoc(whole, '--to=typst'));
      return ['typst', 'compile', '--ignore-system-fonts', source, 'manual.pdf'];
    },
  },
  pandocPeer('epub', 'EPUB', 0.15),
  pandocPeer('docx', 'DOCX', 0.3),
  {
    measure: 'Site',
    name: 'mdBook',
    programs: ['mdbook'],
    ours: ['--site'],
    limit: 1,
    difference: 'mdBook makes no index and resolves no references. It adds a page for printing.',
    prepare({ chapters }, write, folder) {
      chapters.forEach((text, at) => write(`${at}.md`, text));
      write('SUMMARY.md', chapters.map((_, at) => `- [Chapter ${at + 1}](${at}.md)\n`).join(''));
      write('book.toml', '[book]\ntitle = "Manual"\nsrc = "."\n');
      return ['mdbook', 'build', folder, '--dest-dir', join(folder, '../out')];
    },
  },
  {
    measure: 'Site',
    name: 'Sphinx',
    programs: ['sphinx-build', 'pandoc'],
    ours: ['--site'],
    limit: 0.1,
    difference: 'Sphinx is given no index terms, and plain links in place of references.',
    prepare({ chapters }, write, folder) {
      chapters.forEach((text, at) => write(`c${at}.rst`, pandoc(text, '--to=rst')));
      write(
        'index.rst',
        `Manual\n======\n\n.. toctree::\n\n${chapters.map((_, at) => `   c${at}\n`).join('')}`,
      );
      write('conf.py', 'project = "Manual"\n');
      return ['sphinx-build', '--quiet', '--builder', 'html', folder, '.'];
    },
  },
];

export function* measurePeers(bench) {
  const text = sharedText(bench);
  for (const [at, peer] of PEERS.entries()) {
    const { name: against, programs, limit, memoryLimit } = peer;
    const measure = `${peer.measure}, against ${against}`;
    const versions = programs.map(versionOf);
    if (versions.includes(undefined)) {
      yield skippedRow(measure, `it needs ${programs.join(' and ')} on the PATH.`);
      continue;
    }
    const folder = join(bench.scratch, `peer-${at}`);
    mkdirSync(folder);
    const write = (name, content) => {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    };
    const ours = [...PLAICE, ...peer.ours, ...bench.options, ...bench.files];
    const race = new Race(ours, peer.prepare(text, write, folder), bench);
    yield race.timeRow(measure, { against, limit, note: `version ${versions[0]}. ${peer.difference}` });
    if (memoryLimit) yield race.memoryRow(`${measure}: memory`, { against, limit: memoryLimit });
  }
}
