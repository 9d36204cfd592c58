// roff's numeric expressions, which go from left to right with no precedence.

/** Basic units in each scale, as on a terminal. */
const UNITS: Readonly<Record<string, number>> = {
  i: 240,
  c: 94,
  P: 40,
  v: 40,
  m: 24,
  n: 24,
  p: 10 / 3,
  u: 1,
  M: 0.24,
};
const NUMBER = /([-+]*)(\d+\.?\d*|\.\d+)([icPvmnpuM]?)/y;
const OPERATOR = /<=|>=|==|<\?|>\?|[-+*/%<>=&:]/y;
const DEEPEST = 50;

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0 ? 0 : Math.trunc(a / b)),
  '%': (a, b) => (b === 0 ? 0 : a % b),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
  '==': (a, b) => a === b,
  '&': (a, b) => a > 0 && b > 0,
  ':': (a, b) => a > 0 || b > 0,
  '<?': Math.min,
  '>?': Math.max,
};

/** The value of the expression at the start of `text`, and where it ends. */
export function evaluate(text: string): { value: number; end: number } {
  let at = 0;
  const take = (pattern: RegExp, depth: number): RegExpExecArray | null => {
    while (depth > 0 && text[at] === ' ') at++;
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const term = (depth: number): number => {
    if (depth < DEEPEST && take(/\(/y, depth)) {
      const value = expression(depth + 1);
      take(/\)/y, depth + 1);
      return value;
    }
    const [, signs = '', digits = '0', unit = ''] = take(NUMBER, depth) ?? [];
    return Math.trunc(Number(digits) * (UNITS[unit] ?? 1)) * (signs.split('-').length % 2 === 0 ? -1 : 1);
  };
  const expression = (depth: number): number => {
    let value = term(depth);
    for (let found = take(OPERATOR, depth); found; found = take(OPERATOR, depth))
      value = Number(OPERATIONS[found[0]]?.(value, term(depth)));
    return value;
  };
  return { value: expression(0), end: at };
}
