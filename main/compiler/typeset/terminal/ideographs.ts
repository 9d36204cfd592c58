import type * as Linebreak from 'linebreak';

/** Han, kana, and their punctuation and full-width forms. Korean has spaces to break at. */
const IDEOGRAPHIC = /[\u2e80-\u312f\u31a0-\u9fff\uf900-\ufaff\uff01-\uff9f\ud840-\ud8bf]/;

/** Cuts text wherever a line of Chinese or Japanese may break without a space. */
export function splitAtIdeographs(text: string): string[] {
  if (!IDEOGRAPHIC.test(text)) return [text];
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Other languages need not load it.
  const { LineBreaker } = require('linebreak') as typeof Linebreak;
  const breaker = new LineBreaker(text);
  const starts = [0];
  for (let next; (next = breaker.nextBreak()) && next.position < text.length;) {
    const around = text.slice(next.position - 1, next.position + 1);
    if (IDEOGRAPHIC.test(around) && !around.includes(' ')) starts.push(next.position);
  }
  return starts.map((start, at) => text.slice(start, starts[at + 1]));
}
