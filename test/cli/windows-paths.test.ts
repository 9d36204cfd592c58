import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { runPlaice } from '../support/command';

const FILES = {
  'Parts/Up.png': PNG.sync.write(new PNG({ width: 4, height: 4 })),
  'Parts/Text.but': 'Included.',
  'Parts/Code.py': 'listed = 1',
  'Parts/Site.css': 'p { background: url(up.PNG) }',
  'Parts/Help.css': 'p {}',
};

describe.each(['/', '\\', '\\\\'])('paths in the wrong case, parted by %s', (separator) => {
  test('find every kind of file, with a warning at each', () => {
    const lines = [
      '\\image{parts/up.png}{Up}',
      '\\G{parts/../parts/UP.png}',
      '\\include{parts/text.but}',
      '\\listing{python}{parts/code.py}',
      '\\cfg{logo}{parts/up.png}',
      '\\cfg{site-stylesheet}{parts/site.css}',
      '\\cfg{chm-extra-file}{parts/help.css}{help.css}',
    ];
    const { status, stderr, files } = runPlaice(['--site', '--chm', '--text', 'a.but'], {
      ...FILES,
      'a.but': lines.join('\n\n').replaceAll('/', separator),
    });
    const warned = [...stderr.matchAll(/^a\.but:(\d+): warning: .*\[path-spelling\]$/gm)];
    expect(status, stderr).toBe(0);
    expect(new Set(warned.map(([, line]) => Number(line)))).toEqual(
      new Set(lines.map((_, at) => 2 * at + 1)),
    );
    expect(files['output.txt']!.toString()).toMatch(/Included\.\s+listed = 1/);
    expect(files['site/assets/custom/up.png']).toEqual(FILES['Parts/Up.png']);
  });
});

test('a macro in a path is a mistake, and an escape is still an escape', () => {
  const { stderr } = runPlaice(['--check', '--html', 'a.but'], {
    'a.but': '\\define{dir} Parts\n\n\\image{\\dir/Up.png}{Up}\n\n\\image{caf\\uE9.png}{Café}',
    'café.png': FILES['Parts/Up.png'],
  });
  expect(stderr).toMatch(/^a\.but:3: \\dir cannot stand in these braces.*\n$/);
});
