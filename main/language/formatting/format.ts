import { type FormatAction, INLINE_FORMATS } from '../../../shared/language';
import { unhandled } from '../../../shared/unhandled';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import type { ParsedFile } from '../../compiler/syntax/parsed-file';
import type { Edit } from '../edits';
import { macroUsesIn, parsedFileOf } from '../places';
import { verified } from '../verify';
import { toggleCodeParagraph } from './code-paragraph';
import { addHiddenTerm, makeLink, toggleInline } from './inline';
import { toggleBlock, toggleList } from './paragraphs';
import { rewrap } from './rewrap';
import { makeTable } from './table';

const INLINE_ACTIONS: readonly FormatAction[] = [...INLINE_FORMATS, 'link', 'hiddenIndexTerm'];

/** What a command of the Format menu does to a selection. */
export function formatSelection(document: Document, at: Span, action: FormatAction): Edit[] {
  const parsed = parsedFileOf(document, at.file);
  const edits = editsFor(parsed, at, action);
  if (action === 'rewrap') return edits;
  if (!INLINE_ACTIONS.includes(action)) return verified(document, edits);
  // These must feel instant. They reach beyond their paragraph only through a macro, or an `\IM` that needs a term.
  const reachesFar = action === 'indexTerm' || edits.some((edit) => macroUsesIn(parsed, edit).length > 0);
  return reachesFar ? verified(document, edits, { allowWarnings: true }) : edits;
}

function editsFor(parsed: ParsedFile, at: Span, action: FormatAction): Edit[] {
  switch (action) {
    case 'emphasis':
    case 'strong':
    case 'code':
    case 'weakCode':
    case 'quotes':
    case 'indexTerm':
      return toggleInline(parsed, at, action);
    case 'bullets':
    case 'numbers':
    case 'descriptions':
      return toggleList(parsed, at, action);
    case 'quote':
    case 'note':
    case 'warning':
      return toggleBlock(parsed, at, action);
    case 'link':
      return makeLink(parsed, at);
    case 'hiddenIndexTerm':
      return addHiddenTerm(parsed, at);
    case 'codeParagraph':
      return toggleCodeParagraph(parsed, at);
    case 'table':
      return makeTable(parsed, at);
    case 'rewrap':
      return rewrap(parsed, at);
    default:
      return unhandled(action);
  }
}
