import type { Override } from '../compiler/config/settings';
import { nearest } from '../compiler/diagnostics/nearest';
import { WARNINGS } from '../compiler/diagnostics/warnings';
import { type Format, FORMATS, namingDirectives } from '../compiler/formats/registry';

export type Request = 'help' | 'version' | 'licence' | 'list-charsets' | 'list-fonts' | 'list-warnings';

export interface Options {
  /** Something to print in place of a build. */
  request: Request | undefined;
  readonly files: string[];
  readonly formats: Set<Format>;
  /** From `-C` and from the names given to formats, in the order typed. */
  readonly overrides: Override[];
  inputCharset: string | undefined;
  outputDir: string | undefined;
  readonly silenced: Set<string>;
  readonly switches: Set<Switch>;
  /** What was wrong with the arguments. */
  readonly mistakes: string[];
}

const SWITCHES = ['precise', 'check', 'watch', 'strict', 'fatal-warnings'] as const;
type Switch = (typeof SWITCHES)[number];
const REQUESTS: readonly Request[] = [
  'help',
  'version',
  'licence',
  'list-charsets',
  'list-fonts',
  'list-warnings',
];
const VALUED = ['input-charset', 'output-dir', 'silence'] as const;
const SYNONYMS = new Map(
  Object.entries({ xhtml: 'html', hlp: 'winhelp', whlp: 'winhelp', license: 'licence' }),
);
const SHORT_FORMS = new Map(Object.entries({ h: 'help', V: 'version', L: 'licence', P: 'precise' }));

/** Reads Halibut's arguments, whose optional `=name` and `-Ckey:value` no general parser takes, and ours. */
export function parseArguments(typed: readonly string[]): Options {
  const options: Options = {
    request: undefined,
    files: [],
    formats: new Set(),
    overrides: [],
    inputCharset: undefined,
    outputDir: undefined,
    silenced: new Set(),
    switches: new Set(),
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

function among<T extends string>(names: readonly T[], name: string): name is T {
  return (names as readonly string[]).includes(name);
}

function longOption(typed: string, rest: string[], options: Options): void {
  const [, given = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(typed) ?? [];
  const name = SYNONYMS.get(given) ?? given;
  if (among(FORMATS, name)) {
    options.formats.add(name);
    if (value === '') options.mistakes.push(`option --${given}= needs a name after the equals sign`);
    else if (value !== undefined) options.overrides.push(...namingDirectives(name, value));
  } else if (among(REQUESTS, name)) options.request ??= name;
  else if (among(SWITCHES, name)) options.switches.add(name);
  // Halibut's own option takes its value only after an equals sign.
  else if (among(VALUED, name))
    valuedOption(name, value ?? (name === 'input-charset' ? undefined : rest.shift()), options);
  else {
    const like = nearest(name, [...FORMATS, ...REQUESTS, ...SWITCHES, ...VALUED]);
    options.mistakes.push(`unknown option --${given}${like ? `. Did you mean --${like}?` : ''}`);
  }
}

function valuedOption(name: (typeof VALUED)[number], value: string | undefined, options: Options): void {
  if (!value) options.mistakes.push(`option --${name} needs a value, as in --${name}=VALUE`);
  else if (name === 'input-charset') options.inputCharset = value;
  else if (name === 'output-dir') options.outputDir = value;
  else {
    for (const code of value.split(',')) {
      if (Object.hasOwn(WARNINGS, code)) options.silenced.add(code);
      else
        options.mistakes.push(`no warning has the code "${code}". Run plaice --list-warnings for the codes.`);
    }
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
    const long = SHORT_FORMS.get(letter);
    if (!long) return void options.mistakes.push(`unknown option -${letter}`);
    longOption(long, rest, options);
  }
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
