// Has veraPDF check PDF/UA-1 and PDF/A-2b, for a manual with every construct in each theme, and for others in modern.
// Usage: node scripts/check-pdf.mjs [FOLDER[@LANGUAGE]...]. Each folder has a file called ORDER, which lists a
// manual's options and files. The language is for a manual that does not state its own.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkEach, manualsIn, PLAICE, run } from './check-pdf/manuals.mjs';

const FIXTURES = fileURLToPath(new URL('check-pdf', import.meta.url));
const FLAVOURS = ['ua1', '2b'];

function check({ folder, args, theme = 'modern' }, scratch) {
  const pdf = join(scratch, 'out.pdf');
  const options = [`--pdf=${pdf}`, `-Ctheme:${theme}`, '-Cpdf-standard:ua-1:a-2b'];
  const { status, stderr } = spawnSync(process.execPath, [PLAICE, ...options, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  const obstacles = stderr.split('\n').filter((line) => status !== 0 || line.endsWith('[not-conforming]'));
  if (obstacles.length > 0) throw new Error(obstacles.slice(0, 5).join('\n'));

  // Flavour 0 checks whatever the file claims, so a missing claim fails as a false one does.
  const verdicts = run('verapdf', ['--flavour', '0', '--format', 'text', '--verbose', pdf]);
  const unmet = FLAVOURS.filter((flavour) => !verdicts.includes(`PASS ${pdf} ${flavour}`));
  if (unmet.length > 0) throw new Error(`${unmet.join(' and ')} not met\n${verdicts}`);
  return FLAVOURS.join(' and ');
}

if (spawnSync('verapdf', ['--version']).status !== 0) {
  console.error("This check needs verapdf on the PATH. It is conda-forge's package of that name.");
  process.exit(2);
}
const own = ['classic', 'modern', 'book'].map((theme) => ({
  name: `every construct in ${theme}`,
  folder: FIXTURES,
  args: ['every-construct.but', ...(theme === 'book' ? ['-Cdraft:true', '-Clanguage:ar'] : [])],
  theme,
}));
const others = process.argv.slice(2).flatMap((argument) => {
  const [, folder, language] = /^(.*?)(?:@([\w-]+))?$/.exec(argument);
  const manuals = manualsIn(folder).filter(({ name }) => name.endsWith('ORDER'));
  return manuals.map((each) => ({
    ...each,
    args: [...each.args, ...(language ? [`-Clanguage:${language}`] : [])],
  }));
});
checkEach([...own, ...others], check);
