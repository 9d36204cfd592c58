import { BREAK_COSTS, type Strip } from '../flow/galley';

/** The strips in one column of one page, after any repeated table header. */
export type Column = readonly Strip[];

export function heightOf(strips: Column): number {
  return strips.reduce((height, strip, at) => height + (at > 0 ? strip.spaceBefore : 0) + strip.height, 0);
}

/**
 * Cuts a galley into columns. Each ends where the cost of the break, with the square of the lines left empty,
 * is least. Choosing page by page means that an edit never moves the pages before it.
 */
export function breakColumns(
  strips: Column,
  roomIn: (column: number) => number,
  lineHeight: number,
): Column[] {
  const columns: Column[] = [];
  for (let start = 0; start < strips.length;) {
    const header = strips[start]?.header ?? [];
    const end = chooseEnd(strips, start, roomIn(columns.length) - heightOf(header), lineHeight);
    columns.push(header.concat(strips.slice(start, end)));
    start = end;
  }
  return columns;
}

function chooseEnd(strips: Column, start: number, room: number, lineHeight: number): number {
  let free = room - (strips[start]?.height ?? 0);
  let bestEnd = start + 1;
  let bestCost = Infinity;
  for (let end = start + 1; ; end++) {
    const strip = strips[end];
    if (!strip) return end;
    const cost = strip.breakCost + (free / lineHeight) ** 2;
    if (cost <= bestCost) {
      bestEnd = end;
      bestCost = cost;
    }
    free -= strip.spaceBefore + strip.height;
    if (free < 0) return bestEnd;
  }
}

/** The strips of a last page, in `count` columns that are as level as they can be. */
export function balanceColumns(
  columns: readonly Column[],
  count: number,
  room: number,
  lineHeight: number,
): readonly Column[] {
  const strips = columns.flat();
  for (let height = heightOf(strips) / count; height < room; height += lineHeight / 2) {
    const level = breakColumns(strips, () => height, lineHeight);
    if (level.length <= count && !level.slice(1).some(([first]) => first?.breakCost === BREAK_COSTS.never))
      return level;
  }
  return columns;
}
