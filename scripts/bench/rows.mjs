export function percentile(values, rank) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

export const median = (values) => percentile(values, 50);

/** `value` may be at most `limit` times `base`, which `against` names. A `note` is printed below the table. */
export function ratioRow(measure, value, { against, base, limit, unit = 'ms', note }) {
  return { measure, value, unit, against, base, ratio: value / base, limit, note };
}

/**
 * The same for values taken in turns. The machine's speed drifts, and a pair is hit alike, so the ratio is the median
 * of the pairs' own.
 */
export function pairedRow(measure, values, { bases, ...comparison }) {
  const row = ratioRow(measure, median(values), { ...comparison, base: median(bases) });
  return { ...row, ratio: median(values.map((value, at) => value / bases[at])) };
}

/** `value` may be at most `limit`. */
export function limitRow(measure, value, { limit, unit = 'ms', note }) {
  return { measure, value, unit, limit, note };
}

/** A measure that could not be taken, and why. */
export function skippedRow(measure, note) {
  return { measure, note };
}

function cellsOf({ value, unit, against, base, ratio, limit }) {
  if (value === undefined) return ['', '', '', '', 'Not run'];
  const amount = (number) => `${Math.round(number).toLocaleString('en')} ${unit}`;
  const verdict = (ratio ?? value) <= limit ? 'Met' : '**Missed**';
  return against
    ? [amount(value), `${against}, ${amount(base)}`, ratio.toFixed(2), limit, verdict]
    : [amount(value), '', '', amount(limit), verdict];
}

/** Prints each row as it is measured, as the Markdown that docs/performance.md holds. */
export class Table {
  #notes = [];

  constructor() {
    console.log('| Measure | Plaice | Against | Ratio | At most | Target |');
    console.log('| --- | --- | --- | --- | --- | --- |');
  }

  add(row) {
    console.log(`| ${[row.measure, ...cellsOf(row)].join(' | ')} |`);
    if (row.note) this.#notes.push(`- ${row.measure}: ${row.note}`);
  }

  finish() {
    console.log(['', ...this.#notes].join('\n'));
  }
}
