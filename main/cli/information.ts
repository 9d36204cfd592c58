// What the flags that only tell something print, a line an item.
import { version } from '../../package.json';
import { WARNINGS } from '../compiler/diagnostics/warnings';
import { readAsset } from '../workspace/build/assets';
import { formatEntries, type OptionEntry, optionEntries } from './flags';

export const USAGE = 'usage: plaice [--format[=name]]... [options] file.but... | project.plaice';

const FIRST_COLUMN = 22;

function inColumns(name: string, meaning: string): string {
  return `${name} `.padEnd(FIRST_COLUMN) + meaning;
}

export function helpLines(): string[] {
  const line = ({ spellings: [usual = ''], summary }: OptionEntry): string =>
    `  ${inColumns(usual, summary)}`;
  return [
    USAGE,
    '',
    "Formats (with none, all of Halibut's are written):",
    ...formatEntries().map(line),
    '',
    'Options:',
    ...optionEntries().map(line),
    '',
    'A name of - is standard output, and an input of - is standard input.',
    'SOURCE_DATE_EPOCH sets the date, so that a build can be repeated exactly.',
  ];
}

export function versionLines(): string[] {
  return [`Plaice, version ${version}`];
}

export function licenceLines(): string[] {
  return readAsset('LICENSE').toString().trimEnd().split('\n');
}

export function warningLines(): string[] {
  return Object.entries(WARNINGS).map(([code, meaning]) => inColumns(code, meaning));
}
