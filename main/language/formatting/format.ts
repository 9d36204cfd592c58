import { type FormatAction, INLINE_FORMATS } from '../../../shared/language';
import { unhandled } from '../../../shared/unhandled';
import type { Document } from '../../compiler/document/model';
import type { Span } from '../../compiler/source/source-file';
import { refuseParting } from '../conditionals';
import type { Edit } from '../edits';
import { macroUsesIn, parsedFileOf } from '../places';
import { verified } from '../verify';
import { toggleCodeParagraph } from './code-paragraph';
import { makeConditional, restrictSection } from './conditions';
import { addCaption, addCaptionList, setLanguage, setWidth } from './figures';
import { addHiddenTerm, addLineBreak, addNote, makeLink, toggleInline } from './inline';
import { toggleBlock, toggleList } from './paragraphs';
import { rewrap } from './rewrap';
import { makeTable } from './table';
import { alignColumns, alignTable, makeBlockCell } from './table-layout';

const INLINE_ACTIONS: readonly FormatAction[] = [...INLINE_FORMATS, 'link', 'hiddenIndexTerm'];
/** These change only white space, or hide text, which is then the writer's to follow up. */
const UNTRIED_ACTIONS: readonly FormatAction[] = ['rewrap', 'condition', 'only'];

/** What a command of the Format menu does to a selection. */
export function formatSelection(document: Document, at: Span, action: FormatAction): Edit[] {
  const parsed = parsedFileOf(document, at.file);
  const edits = editsFor(document, at, action);
  if (action !== 'rewrap') refuseParting(parsed, edits);
  if (UNTRIED_ACTIONS.includes(action)) return edits;
  if (action === 'todo') return verified(document, edits, { expected: 'todo' });
  if (!INLINE_ACTIONS.includes(action)) return verified(document, edits);
  // These must feel instant. They reach beyond their paragraph only through a macro, or an `\IM` that needs a term.
  const reachesFar = action === 'indexTerm' || edits.some((edit) => macroUsesIn(parsed, edit).length > 0);
  return reachesFar ? verified(document, edits, { allowWarnings: true }) : edits;
}

function editsFor(document: Document, at: Span, action: FormatAction): Edit[] {
  const parsed = parsedFileOf(document, at.file);
  switch (action) {
    case 'emphasis':
    case 'strong':
    case 'code':
    case 'weakCode':
    case 'quotes':
    case 'key':
    case 'menu':
    case 'indexTerm':
      return toggleInline(parsed, at, action);
    case 'bullets':
    case 'numbers':
    case 'descriptions':
      return toggleList(parsed, at, action);
    case 'quote':
    case 'note':
    case 'tip':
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
    case 'footnote':
    case 'todo':
      return addNote(parsed, at, action);
    case 'lineBreak':
      return addLineBreak(parsed, at);
    case 'alignTable':
      return alignTable(parsed, at);
    case 'columns':
      return alignColumns(parsed, at);
    case 'cell':
      return makeBlockCell(parsed, at);
    case 'caption':
      return addCaption(document, at);
    case 'captionList':
      return addCaptionList(parsed, at);
    case 'pictureWidth':
      return setWidth(parsed, at);
    case 'listing':
      return setLanguage(parsed, at);
    case 'condition':
      return makeConditional(document, at);
    case 'only':
      return restrictSection(document, at);
    case 'rewrap':
      return rewrap(parsed, at);
    default:
      return unhandled(action);
  }
}
