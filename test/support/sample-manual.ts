import { join } from 'node:path';
import type { Format } from '../../main/compiler/formats/registry';
import { type CompileOptions, render } from './compile';
import { filesIn } from './scratch';

/** A short manual that uses all of the language: its source and its picture. */
export const SAMPLE_FILES = filesIn(join(__dirname, '../cases/kettle'));

/** Writes the sample manual, with `more` source after it. */
export function renderSample(format: Format, more = '', options: CompileOptions = {}) {
  const sources = { 'kettle.but': SAMPLE_FILES['kettle.but'], 'more.but': more };
  return render(format, sources, { ...options, files: { ...SAMPLE_FILES, ...options.files } });
}
