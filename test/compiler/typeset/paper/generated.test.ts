import { expect, test } from 'vitest';
import type { Block, Document } from '../../../../main/compiler/document/model';
import type { Inline } from '../../../../main/compiler/syntax/inline';
import { render } from '../../../support/compile';
import { generateDocument } from '../../../support/generate-document';
import { Printed, times } from '../../../support/paper';

function typedIn(nodes: readonly (Inline | Block)[]): string[] {
  return nodes.flatMap((node: any): string[] => {
    if (node.kind === 'text') return [node.text];
    if (node.kind === 'code') return node.lines.map(({ text }: any) => text);
    return typedIn(
      [node.children, node.inlines, node.blocks, node.items, node.continuation].flatMap((each) => each ?? []),
    );
  });
}

function typedText({ titles, preamble, sections }: Document): string[] {
  return typedIn([
    ...titles,
    ...preamble.blocks,
    ...sections.flatMap(({ title, blocks }) => [...title, ...blocks]),
  ]);
}

const letters = (text: string) => text.normalize('NFKD').replace(/[^A-Za-z]/g, '');

test.each(times(Number(process.env.RUNS ?? 12), (seed) => seed))(
  'generated manual %i is printed whole and in order',
  async (seed) => {
    const { document, files } = await render('pdf', generateDocument(seed), {
      host: { systemFonts: () => [] },
    });
    const pdf = new Printed(Object.values(files)[0]!);
    pdf.check();
    const printed = letters(pdf.text());
    let at = 0;
    for (const text of typedText(document).map(letters)) {
      at = printed.indexOf(text, at);
      expect(at, text).not.toBe(-1);
    }
  },
);
