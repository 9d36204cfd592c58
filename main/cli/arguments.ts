import type { Override } from '../compiler/config/settings';
import { nearest } from '../compiler/diagnostics/nearest';
import { type Format, FORMATS, namingDirectives } from '../compiler/formats/registry';
import { FLAG_NAMES, type FlagName, FLAGS, FORMAT_ALIASES } from './flags';

/** The command line, as plain data that a thread can be given. */
export interface Options {
  readonly files: string[];
  readonly formats: Set<Format>;
  /** From `-C` and from the names given to formats, in the order typed. */
  readonly overrides: Override[];
  /** From `-D`: the flags that conditions test, and the variables. */
  readonly defined: { readonly flags: string[]; variables: Record<string, string> };
  /** Each flag that was given, in the order typed, with all of its values. */
  readonly flags: Map<FlagName, string[]>;
  /** What was wrong with the arguments. */
  readonly mistakes: string[];
}

/** Reads Halibut's arguments, whose optional `=name` and `-Ckey:value` no general parser takes, and ours. */
export function parseArguments(typed: readonly string[]): Options {
  const options: Options = {
    files: [],
    formats: new Set(),
    overrides: [],
    defined: { flags: [], variables: {} },
    flags: new Map(),
    mistakes: [],
  };
  const rest = [...typed];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') options.files.push(...rest.splice(0));
    else if (argument.startsWith('--')) longOption(argument.slice(2), rest, options);
    else if (argument.startsWith('-') && argument !== '-') shortOptions(argument.slice(1), rest, options);
    else options.files.push(argument);
  }
  return options;
}

/** A flag's value. If it was given more than once, the last counts. */
export function valueOf({ flags }: Options, name: FlagName): string | undefined {
  return flags.get(name)?.at(-1);
}

/** Whether the manual is to be checked against its program, or a topic map written for that. */
export function concernsProgram({ flags }: Options): boolean {
  return flags.has('check-topics') || flags.has('check-options') || flags.has('topic-map');
}

function longOption(typed: string, rest: string[], options: Options): void {
  const [given, value] = splitAtEquals(typed);
  const format = FORMATS.find((name) => name === given || FORMAT_ALIASES[name]?.includes(given));
  const flag = FLAG_NAMES.find((name) => name === given || FLAGS[name].aliases?.includes(given));
  if (format) {
    options.formats.add(format);
    if (value === '') options.mistakes.push(`option --${given}= needs a name after the equals sign`);
    else if (value !== undefined) options.overrides.push(...namingDirectives(format, value));
  } else if (flag) addFlag(flag, value, rest, options);
  else {
    const like = nearest(given, [...FORMATS, ...FLAG_NAMES.filter((name) => !FLAGS[name].hidden)]);
    options.mistakes.push(`unknown option --${given}${like ? `. Did you mean --${like}?` : ''}`);
  }
}

function addFlag(name: FlagName, attached: string | undefined, rest: string[], options: Options): void {
  const values = options.flags.get(name) ?? [];
  options.flags.set(name, values);
  const expected = FLAGS[name].value;
  if (!expected) return;
  const typed = attached ?? (expected.needsEquals ? undefined : rest.shift());
  if (!typed) return void options.mistakes.push(`option --${name} needs a value, as in --${name}=VALUE`);
  for (const value of expected.list ? typed.split(',') : [typed]) {
    const mistake = expected.check?.(value);
    if (mistake) options.mistakes.push(mistake);
    else values.push(value);
  }
}

function shortOptions(letters: string, rest: string[], options: Options): void {
  for (const [at, letter] of [...letters].entries()) {
    if (letter === 'C') {
      const directive = letters.slice(at + 1) || rest.shift();
      if (directive) options.overrides.push(splitDirective(directive));
      else options.mistakes.push('option -C needs a directive, as in -Ctext-width:60');
      return;
    }
    if (letter === 'D') return define(letters.slice(at + 1) || rest.shift(), options);
    const flag = FLAG_NAMES.find((name) => FLAGS[name].letter === letter);
    if (!flag) return void options.mistakes.push(`unknown option -${letter}`);
    addFlag(flag, undefined, rest, options);
  }
}

function define(typed: string | undefined, { defined, mistakes }: Options): void {
  const [name, text] = splitAtEquals(typed ?? '');
  if (!name) mistakes.push('option -D needs a flag or a variable, as in -Dwindows or -Dproduct=Kettle');
  else if (text === undefined) defined.flags.push(name);
  else defined.variables = { ...defined.variables, [name]: text };
}

function splitAtEquals(typed: string): [name: string, value?: string] {
  const at = typed.indexOf('=');
  return at < 0 ? [typed] : [typed.slice(0, at), typed.slice(at + 1)];
}

/** Splits at colons. A backslash makes the next character an ordinary one. */
function splitDirective(typed: string): string[] {
  const parts = [''];
  for (const [piece, escaped] of typed.matchAll(/\\(.)|./gsu)) {
    if (piece === ':') parts.push('');
    else parts[parts.length - 1] += escaped ?? piece;
  }
  return parts;
}
