import { encodeParts } from '../../source/charsets/charset';
import { joinChunks } from '../../typeset/terminal/output';
import type { Writer } from '../writer';
import { TextRenderer } from './text-renderer';

export const writeText: Writer = (document, { report }) => {
  const { settings, sections } = document;
  const renderer = new TextRenderer(document, report);
  const bytes = encodeParts(renderer.output.charset, [undefined, ...sections, 'tail' as const], (part) =>
    joinChunks(part === 'tail' ? renderer.tail() : renderer.division(part)),
  );
  return [{ name: settings.get('text-filename'), namedBy: settings.lastUse('text-filename'), bytes }];
};
