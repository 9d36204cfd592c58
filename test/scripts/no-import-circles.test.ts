import { expect, test } from 'vitest';
import { findCircles } from '../../scripts/lint/no-import-circles.mjs';

const circlesIn = (files: Record<string, string>) =>
  findCircles(new Map(Object.entries(files))).map(({ circle }) => circle);

test('a circle of files is found, through imports of types and lazy imports too', () => {
  expect(circlesIn({ 'a.ts': "import type { B } from './b';", 'b.tsx': "await import('./a');" })).toEqual([
    'a.ts > b.tsx > a.ts',
    'b.tsx > a.ts > b.tsx',
  ]);
});

test('so is a circle of folders whose files form none', () => {
  const files = {
    'x/a.ts': "import '../y/b';",
    'y/b.ts': '',
    'y/deep/c.ts': "import '../../x/d';",
    'x/d.ts': '',
  };
  expect(circlesIn(files)).toEqual(['x/ > y/ > x/', 'y/ > x/ > y/']);
  expect(circlesIn({ ...files, 'y/deep/c.ts': "import '../b';" })).toEqual([]);
});
