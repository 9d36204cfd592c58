import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changeRemarks, readRemarks } from '../../main/workspace/review/review-file';
import { scratchFolder } from '../support/scratch';

const paragraph = { text: 'Hot tea', before: '', after: '', heading: '' };
const remark = {
  id: 'a',
  kind: 'change',
  author: 'R',
  text: 'Iced',
  paragraph,
  start: 0,
  end: 3,
  rival: 0,
  twin: [0, 1],
};
const stored = (text: string) => join(scratchFolder({ 'a.review.json': text }), 'a.review.json');

test('version 1 is read, members of a later release are kept, and an empty review leaves no file', async () => {
  const path = stored(
    `\ufeff${JSON.stringify({ version: 1, later: 1, remarks: [{ ...remark, later: 2 }] })}\r\n`,
  );
  await changeRemarks(path, (remarks) => remarks.map((each) => ({ ...each, closed: 'dismissed' })));
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
    version: 1,
    later: 1,
    remarks: [{ ...remark, later: 2, closed: 'dismissed' }],
  });
  await changeRemarks(path, () => []);
  expect([existsSync(path), readRemarks(path)]).toEqual([false, []]);
});

test.each([
  ['<<<<<<< HEAD', 'it is not valid JSON'],
  ['{"remarks": []}', 'it has no version'],
  ['{"version": 2}', 'it is from a newer Plaice'],
  [JSON.stringify({ version: 1, remarks: [{ ...remark, start: -1 }] }), 'a bad value for "remarks.0.start"'],
])('%s is reported and left alone', async (text, reason) => {
  const path = stored(text);
  await expect(changeRemarks(path, () => [])).rejects.toThrow(reason);
  expect(readFileSync(path, 'utf8')).toBe(text);
});
