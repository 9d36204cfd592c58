// Checks the speller with the system's German, French, Italian, Polish and Russian dictionaries: the time and memory
// that each takes to load, and its verdicts on the system's translated manual pages against the hunspell program's.
// Usage: node scripts/check-spelling.mjs [DICTIONARY...], after building the app. It needs Debian's hunspell,
// hunspell-de-de, hunspell-fr, hunspell-it, hunspell-pl and hunspell-ru.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { ROOT } from './install.mjs';
import { loadSource } from './load-source.mjs';

const DICTIONARIES = ['de_DE', 'fr_FR', 'it_IT', 'pl_PL', 'ru_RU'];
const LIMITS = { seconds: 3, megabytes: 300 };
const FEWEST_WORDS = 1000;
const OUTPUT = { encoding: 'utf8', maxBuffer: 1 << 28, env: { ...process.env, LC_ALL: 'C.UTF-8' } };

/** The different words of the manual pages in a language. The program would split one with an apostrophe or hyphen. */
function realWords(language) {
  const pages = ['man1', 'man5', 'man8'].flatMap((section) => {
    const folder = join('/usr/share/man', language, section);
    return readdirSync(folder).map((name) => join(folder, name));
  });
  const text = pages.map((page) => gunzipSync(readFileSync(page))).join('\n');
  const words = text.split(/[\s.,;:!?()«»„“”"]+/).filter((word) => /^\p{L}{2,}$/u.test(word));
  const script = language === 'ru' ? /^\p{sc=Cyrillic}+$/u : /^\p{sc=Latin}+$/u;
  return [...new Set(words)].filter((word) => script.test(word));
}

async function check(name) {
  const dictionary = `/usr/share/hunspell/${name}`;
  const { SpellerThread } = await loadSource('main/workspace/spelling/speller-thread.ts');
  const before = { time: performance.now(), memory: process.memoryUsage.rss(), cpu: process.cpuUsage() };
  const thread = new SpellerThread(join(ROOT, 'dist/app/spelling.worker.js'), `${dictionary}.dic`);
  await thread.ask({ check: [] });
  const seconds = (performance.now() - before.time) / 1000;
  const { user, system } = process.cpuUsage(before.cpu);
  const megabytes = (process.resourceUsage().maxRSS * 1024 - before.memory) / 2 ** 20;

  const words = realWords(name.slice(0, 2));
  const ours = new Set(await thread.ask({ check: words }));
  const input = `${words.join('\n')}\n`;
  const rejected = execFileSync('hunspell', ['-i', 'UTF-8', '-d', dictionary, '-L'], { ...OUTPUT, input });
  const theirs = new Set(rejected.split('\n'));
  const disputed = words.filter((word) => ours.has(word) !== theirs.has(word));
  console.log(
    `${name}: loads in ${seconds.toFixed(2)} s (${((user + system) / 1e6).toFixed(2)} s of processor time) and ` +
      `${megabytes.toFixed(0)} MB; rejects ${ours.size} of ${words.length} words; ` +
      `differs from hunspell on ${disputed.length} ${disputed.slice(0, 20).join(' ')}`,
  );
  const isSmall = seconds <= LIMITS.seconds && megabytes <= LIMITS.megabytes;
  return isSmall && words.length >= FEWEST_WORDS && disputed.length === 0;
}

const named = process.argv.length > 2 ? process.argv.slice(2) : DICTIONARIES;
// Each has a process of its own, since the peak of memory is known only for a whole process.
const inProcess = (name) =>
  spawnSync(process.execPath, [fileURLToPath(import.meta.url), name], { stdio: 'inherit' }).status === 0;
const passed = named.length === 1 ? [await check(named[0])] : named.map(inProcess);
process.exitCode = passed.every(Boolean) ? 0 : 1;
