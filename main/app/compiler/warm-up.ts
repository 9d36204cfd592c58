import { SHEET_FORMATS, type SheetRequest, TOP_ADDRESS } from '../../../shared/preview';
import { visit } from '../project/visits';
import { state } from '../settings';
import { askCompiler } from './lanes';

/** Compiles, and writes the sheet that the page is likely to ask for, while the page is still loading. */
export function warmUp(): void {
  void askCompiler('compile', 'document:check', undefined);
  const { preview, previewFormat } = state().layout;
  const format = SHEET_FORMATS.find((each) => each === previewFormat);
  if (!preview || !format) return;
  const path = visit().session.active;
  const caret = path === undefined ? undefined : { path, offset: 0 };
  const request: SheetRequest = { format, address: TOP_ADDRESS, caret, known: '' };
  void askCompiler('compile', 'preview:sheet', request);
}
