// The programming side of roff: macros, strings, registers and conditions. Nothing here opens a file or runs a command.
import { ImportError } from '../reader';
import { evaluate } from './expressions';

/** A line that is left once those are done. */
export interface Line {
  /** In the file. What a macro gives has the line of its use. */
  readonly number: number;
  /** Absent for a line of text. */
  readonly request?: string;
  /** What follows the request's name, if there is one. It still has the escapes for fonts and characters. */
  readonly text: string;
}

interface Input {
  readonly lines: readonly string[];
  at: number;
  readonly args: string[];
}

const DEEPEST = 60;
/** Characters that macros and strings may expand to in one page. */
const MOST_EXPANDED = 16_000_000;

const NAME = String.raw`(?:\[([^\]]{0,80})\]|\((..)|(.))`;
const INTERPOLATION = new RegExp(String.raw`\\(?:\\|([*$]|n[-+]?)${NAME})`, 'g');
const REQUEST = /^[.'][ \t]*([^\s\\]*)[ \t]*(.*)$/s;
/** Pages define these for the sake of old formatters. Ours know more of what they mean. */
const KEPT = new Set([
  'URL',
  'MTO',
  'EX',
  'EE',
  'UR',
  'UE',
  'MT',
  'ME',
  'SY',
  'YS',
  'OP',
  'TQ',
  'MR',
  'IX',
  'SH',
  'SS',
  'TH',
  'TS',
  'TE',
]);

export function splitArguments(text: string): string[] {
  const args: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === ' ' || (text[at] === '\t' && args.length === 0)) continue;
    const isQuoted = text[at] === '"';
    const start = isQuoted ? ++at : at;
    for (; at < text.length; at++) {
      if (text[at] === '\\' || (isQuoted && text.startsWith('""', at))) at++;
      else if (text[at] === (isQuoted ? '"' : ' ')) break;
    }
    args.push(isQuoted ? text.slice(start, at).replaceAll('""', '"') : text.slice(start, at));
  }
  return args;
}

/** A line less its comment, and whether it goes on in the next. */
function withoutComment(line: string): [text: string, continues: boolean] {
  for (let at = line.indexOf('\\'); at >= 0; at = line.indexOf('\\', at + 2)) {
    const next = line[at + 1];
    if (next === '"' || next === '#' || next === undefined) return [line.slice(0, at), next !== '"'];
  }
  return [line, false];
}

/** What is stored loses one level of backslashes. */
const copied = (text: string): string => text.replaceAll('\\\\', '\\');

export function expandRoff(source: string, file: string): Line[] {
  return new Roff(source, file).run();
}

class Roff {
  private readonly output: Line[] = [];
  private readonly page: Input;
  private readonly inputs: Input[];
  /** Macros and strings share their names. */
  private readonly definitions = new Map(
    Object.entries({ R: '®', Tm: '™', lq: '“', rq: '”', S: '', '.T': 'utf8' }),
  );
  private readonly registers = new Map(Object.entries({ '.g': 1, '.H': 24, '.V': 40, '.l': 1872 }));
  /** For each `.ie` whose `.el` has not come, whether that holds. */
  private readonly otherwise: boolean[] = [];
  private expanded = 0;

  constructor(
    source: string,
    private readonly file: string,
  ) {
    this.page = { lines: source.replace(/\n$/, '').split('\n'), at: 0, args: [] };
    this.inputs = [this.page];
  }

  run(): Line[] {
    for (let line = this.nextLine(); line !== undefined; line = this.nextLine()) {
      let rest: string | undefined = line;
      for (let depth = 0; rest !== undefined; depth++) rest = this.execute(rest, depth);
    }
    return this.output;
  }

  private nextLine(): string | undefined {
    let joined: string | undefined;
    for (let input = this.inputs.at(-1); input; input = this.inputs.at(-1)) {
      const line = input.lines[input.at];
      if (line === undefined) this.inputs.pop();
      else {
        input.at++;
        const [text, continues] = withoutComment(line);
        joined = (joined ?? '') + text;
        if (!continues) break;
      }
    }
    return joined;
  }

  private spend(length: number, depth: number): void {
    this.expanded += length + 1;
    if (depth <= DEEPEST && this.expanded <= MOST_EXPANDED) return;
    throw new ImportError(
      { file: this.file, line: this.page.at },
      'its macros expand without end',
      'Check that man can show the page.',
    );
  }

  private interpolate(text: string, depth = 0): string {
    if (!text.includes('\\')) return text;
    const { args = [] } = this.inputs.at(-1) ?? {};
    // A name may hold a register of its own, as in \n[level\n[depth]].
    const inner = text.replace(/(?<=\\[n*]\[[^\]\\]{0,80})\\n\[([^\]\\]{1,80})\]/g, (_, name: string) =>
      String(this.registers.get(name) ?? 0),
    );
    return inner.replace(INTERPOLATION, (whole, kind?: string, long?: string, two?: string, one?: string) => {
      const name = long ?? two ?? one ?? '';
      if (kind === undefined) return whole;
      if (kind.startsWith('n')) return String(name === '.$' ? args.length : (this.registers.get(name) ?? 0));
      const all =
        name === '*' ? args.join(' ') : name === '@' ? args.map((arg) => `"${arg}"`).join(' ') : undefined;
      const value = (kind === '$' ? (all ?? args[Number(name) - 1]) : this.definitions.get(name)) ?? '';
      this.spend(value.length, depth);
      return kind === '$' ? value : this.interpolate(value, depth + 1);
    });
  }

  /** Returns what is still to be done of the line, as the body of a condition is. */
  private execute(line: string, depth: number): string | undefined {
    this.spend(depth > 0 ? line.length : 0, depth);
    const number = this.page.at;
    const [, request, typed = ''] = REQUEST.exec(line) ?? [];
    if (request === 'if' || request === 'ie' || request === 'el' || request === 'while')
      return this.conditional(request, typed);
    if (request === 'do') return `.${typed}`;
    if (request === 'nop') return typed;
    const text = this.interpolate(request === undefined ? line : typed).replace(/\\\\|\\[{}]/g, (found) =>
      found === '\\\\' ? found : '',
    );
    if (request === undefined) {
      if (text !== '' || line === '') this.output.push({ number, text });
    } else if (request === '') {
      // A dot by itself does nothing, except that it may end the format of a table.
      if (line.trimEnd() === '.') this.output.push({ number, request, text });
    } else if (!this.define(request, text)) {
      const body = KEPT.has(request) ? undefined : this.definitions.get(request);
      if (body === undefined) this.output.push({ number, request, text });
      else this.call(body, text);
    }
    return undefined;
  }

  private call(body: string, text: string): void {
    this.spend(body.length, this.inputs.length);
    if (body !== '')
      this.inputs.push({ lines: body.replace(/\n$/, '').split('\n'), at: 0, args: splitArguments(text) });
  }

  private conditional(request: string, typed: string): string | undefined {
    const [test, rest] = request === 'el' ? [this.otherwise.pop() ?? false, typed] : this.test(typed);
    if (request === 'ie') this.otherwise.push(!test);
    if (request === 'while') this.output.push({ number: this.page.at, request, text: '' });
    else if (test) return rest.replace(/^[ \t]*(\\\{[ \t]*)?/, '') || undefined;
    let open = 0;
    for (
      let line: string | undefined = rest;
      line !== undefined;
      line = open > 0 ? this.nextLine() : undefined
    )
      for (const [, sign] of line.matchAll(/\\(.)/g)) open += sign === '{' ? 1 : sign === '}' ? -1 : 0;
    return undefined;
  }

  /** Whether the condition at the start of `typed` holds on a terminal, and what follows it. */
  private test(typed: string): [holds: boolean, rest: string] {
    const isNegated = typed.startsWith('!');
    const text = this.interpolate(typed.slice(isNegated ? 1 : 0));
    const result = (holds: boolean, length: number): [boolean, string] => [
      holds !== isNegated,
      text.slice(length),
    ];
    const [whole, letter, name = ''] =
      /^(?:[ntoev]|([drcmFS]) *(\\\(..|\\\[[^\]]*\]|[^\s\\]+))/.exec(text) ?? [];
    if (whole && !letter) return result(whole === 'n' || whole === 'o', 1);
    if (whole)
      return result(
        letter === 'd'
          ? this.definitions.has(name) || KEPT.has(name)
          : letter !== 'r' || this.registers.has(name),
        whole.length,
      );
    if (/^([\d(+.-]|\\w)/.test(text)) {
      const measured = text.replace(/\\w(.)(.{0,200}?)\1/g, (_, _delimiter, words: string) =>
        String(words.length * 24),
      );
      const { value, end } = evaluate(measured);
      return [value > 0 !== isNegated, measured.slice(end)];
    }
    const delimiter = text.startsWith('\\(') ? text.slice(0, 4) : text.charAt(0);
    const [, first = '', second = ''] = text.split(delimiter, 3);
    return result(first === second, first.length + second.length + delimiter.length * 3);
  }

  /** Acts on a request that defines something, and says whether it was one. */
  private define(request: string, text: string): boolean {
    const { definitions, registers } = this;
    const [, name = '', value = ''] = /^(\S*)[ \t]*(.*)$/s.exec(text) ?? [];
    const before = request.startsWith('a') ? (definitions.get(name) ?? '') : '';
    if (/^(de|am)1?$/.test(request)) definitions.set(name, before + copied(this.linesUntil(value.trim())));
    else if (/^[da]s1?$/.test(request)) definitions.set(name, before + copied(value.replace(/^"/, '')));
    else if (request === 'ig') this.linesUntil(name);
    else if (request === 'rm') for (const each of splitArguments(text)) definitions.delete(each);
    else if (request === 'als') definitions.set(name, definitions.get(value.trim()) ?? `.${value} \\$@`);
    else if (request === 'rn') this.rename(name, value.trim());
    else if (request === 'nr')
      registers.set(name, evaluate(value).value + (/^[-+]/.test(value) ? (registers.get(name) ?? 0) : 0));
    else if (request === 'rr') registers.delete(name);
    else if (request === 'shift') this.inputs.at(-1)?.args.splice(0, Number(name) || 1);
    else if (request === 'return') this.inputs.length = Math.max(1, this.inputs.length - 1);
    else return false;
    return true;
  }

  private rename(from: string, to: string): void {
    const body = this.definitions.get(from);
    this.definitions.delete(from);
    if (body !== undefined) this.definitions.set(to, body);
  }

  /** Takes the lines up to `..`, or up to the request `end`. */
  private linesUntil(end: string): string {
    let body = '';
    for (let line = this.nextLine(); line !== undefined; line = this.nextLine()) {
      if (REQUEST.exec(line)?.[1] === (end || '.')) break;
      body += `${line}\n`;
    }
    return body;
  }
}
