import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { helpRows } from '../../../renderer/panes/preview/help/help-rows';
import { GAP, PageGeometry } from '../../../renderer/panes/preview/pdf/page-geometry';
import { scrollToShow } from '../../../renderer/panes/preview/viewer/scrolling';
import { spliceBetween } from '../../../renderer/panes/preview/sheet/patch';

describe('following the cursor', () => {
  test('leaves the view alone when the paragraph shows', () => {
    expect(scrollToShow({ top: 500, bottom: 600 }, 600, 'ifNeeded')).toBe(0);
  });

  test('leaves the view alone within a block too tall to fit', () => {
    expect(scrollToShow({ top: -900, bottom: 900 }, 600, 'ifNeeded')).toBe(0);
  });

  test('shows all of any paragraph that fits, and then has no more to do', () => {
    const top = fc.integer({ min: -5000, max: 5000 });
    const property = fc.property(top, fc.integer({ min: 1, max: 560 }), (top, size) => {
      const after = top - scrollToShow({ top, bottom: top + size }, 600, 'ifNeeded');
      expect(after).toBeGreaterThanOrEqual(0);
      expect(after + size).toBeLessThanOrEqual(600);
      expect(scrollToShow({ top: after, bottom: after + size }, 600, 'ifNeeded')).toBe(0);
    });
    fc.assert(property, { seed: 1 });
  });
});

test('following a link puts its target near the top even when it shows already', () => {
  expect(scrollToShow({ top: 300, bottom: 320 }, 600, 'toTop')).toBe(284);
});

describe('the column of pages', () => {
  const paper = { pageCount: 10, width: 400, height: 600 };
  const geometry = new PageGeometry(paper, 200 + 2 * GAP, 1);

  test('fills the width at a zoom of 1', () => {
    expect([geometry.width, geometry.pageHeight]).toEqual([200, 300]);
    expect(new PageGeometry(paper, 200 + 2 * GAP, 2).width).toBe(400);
  });

  test('finds the point at an offset', () => {
    expect(geometry.pointAt(geometry.offsetOf({ page: 7, y: 120 }))).toEqual({ page: 7, y: 120 });
  });

  test('lists only the pages that show', () => {
    const top = geometry.offsetOf({ page: 3, y: 0 });
    expect(geometry.pagesBetween(top, top + 305)).toEqual([3]);
    expect(geometry.pagesBetween(top, top + 400)).toEqual([3, 4]);
    expect(geometry.pagesBetween(1e6, 1e6 + 400)).toEqual([9]);
    expect(new PageGeometry({ ...paper, pageCount: 0 }, 300, 1).pagesBetween(0, 400)).toEqual([]);
  });
});

test('a splice turns one list into the other, and spares what they share at each end', () => {
  const list = fc.array(fc.nat(2), { maxLength: 6 });
  const property = fc.property(list, list, (before, after) => {
    const { start, removed, added } = spliceBetween(before, after, Object.is);
    const spliced = [...before];
    spliced.splice(start, removed, ...after.slice(start, start + added));
    expect(spliced).toEqual(after);
  });
  fc.assert(property, { seed: 1 });
  expect(spliceBetween([...'abcd'], [...'abXYd'], Object.is)).toEqual({ start: 2, removed: 1, added: 2 });
});

test('filtering the help index keeps the topics below each keyword found', () => {
  const entries = [
    { title: 'Lid', depth: 1, address: 'a' },
    { title: 'Filling', depth: 2, address: 'a' },
    { title: 'spout', depth: 1, address: 'b' },
    { title: 'The lid', depth: 2, address: 'b' },
  ];
  expect(helpRows(entries, ' LID').map((row) => row.text)).toEqual(['Lid', 'Filling']);
});
