/** One measure: `value` may be at most `limit` times `base`. */
export function row(measure, value, base, limit, detail, unit = 'ms') {
  return { measure, value, unit, base, ratio: value / base, limit, met: value <= base * limit, detail };
}

/**
 * The same for times taken in turns. The machine's speed drifts, and a pair is hit alike, so the ratio is the median
 * of the pairs' own.
 */
export function pairedRow(measure, times, baseTimes, limit, against) {
  const ratio = percentile(
    times.map((time, at) => time / baseTimes[at]),
    50,
  );
  const detail = `median of ${times.length} pairs; against ${against}`;
  const medians = row(measure, percentile(times, 50), percentile(baseTimes, 50), limit, detail);
  return { ...medians, ratio, met: ratio <= limit };
}

export function printRow({ measure, value, unit, base, ratio, limit, met, detail }) {
  const amount = (number) => `${Math.round(number)} ${unit}`.padStart(9);
  const verdict = `${ratio.toFixed(2)} x ${amount(base)}  ${met ? 'met   ' : 'MISSED'} (at most ${limit} x)`;
  console.log(`${measure.padEnd(52)}${amount(value)}  ${verdict}; ${detail}`);
}

export function percentile(values, rank) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}
