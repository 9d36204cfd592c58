import { Reporter } from '../../compiler/diagnostics/diagnostic';
import { escapeText } from '../../compiler/formats/web/escape';
import { TextRenderer } from '../../compiler/formats/text/text-renderer';
import { chapterSheets } from '../sheet/chapters';
import type { MakeSheets } from '../sheet/content';
import { linesPart } from './lines-markup';

export const textSheets: MakeSheets = (addresses) => {
  const { document } = addresses;
  const renderer = new TextRenderer(document, new Reporter());
  const columns = document.settings.get('text-indent') + document.settings.get('text-width');

  return chapterSheets(addresses, ({ divisions, isLast }) => {
    const texts = divisions.map((section) => renderer.division(section));
    if (isLast) texts.push(renderer.tail());
    return { parts: texts.map((chunks) => linesPart(chunks, escapeText)), columns };
  });
};
