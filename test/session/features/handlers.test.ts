import { expect, test } from 'vitest';
import { OUTLINE_HANDLERS } from '../../../main/session/features/outline';
import { compileText } from '../../support/compile';

const compiled = (source: string): any => compileText(source);

test('the outline is sent again only when it has changed', async () => {
  const rows = async (source: string, known = '') =>
    OUTLINE_HANDLERS['outline:rows']({ known }, compiled(source));
  const { digest } = await rows('Text.\n\n\\C{a} Tea');
  expect(await rows('Longer text.\n\n\\C{a} Tea', digest)).toEqual({ digest });
  expect((await rows('\\C{a} Milk', digest)).json).toContain('Milk');
});
