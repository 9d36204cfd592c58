import { type Codec, encodeParts } from '../../source/charsets/charset';
import { joinChunks } from '../../typeset/terminal/output';
import type { Writer } from '../writer';
import { ManRenderer } from './man-renderer';

export const writeMan: Writer = (document, { report }) => {
  const { settings, sections } = document;
  const renderer = new ManRenderer(document, report);
  if (sections.length > 0 && !sections.some((section) => renderer.showsHeading(section))) {
    const deepest = sections.reduce((most, { depth }) => Math.max(most, depth), 0);
    report.warn('hidden-headings', settings.lastUse('man-mindepth')?.directive ?? sections[0], {
      message: `man-mindepth is ${settings.get('man-mindepth')}, which hides every heading in the man page`,
      hint: `Set it to ${deepest - 1}, or put the page's headings at a deeper level.`,
    });
  }
  const bytes = encodeParts(
    forRoff(renderer.output.charset),
    ['header' as const, undefined, ...sections],
    (part) => joinChunks(part === 'header' ? renderer.header() : renderer.division(part)),
  );
  return [{ name: settings.get('man-filename'), namedBy: settings.lastUse('man-filename'), bytes }];
};

/** Roff's escape is the byte 0x5c, even in a charset such as Shift-JIS where that is not a backslash. */
function forRoff(codec: Codec): Codec {
  const escape = Buffer.from('\\');
  if (escape.equals(codec.encode('\\'))) return codec;
  const encodeBetweenEscapes = (roff: string): Uint8Array[] =>
    roff.split('\\').flatMap((text) => [escape, codec.encode(text)]);
  return { ...codec, encode: (roff) => Buffer.concat(encodeBetweenEscapes(roff).slice(1)) };
}
