import { unzipSync, zipSync } from 'fflate';
import { escapeXml } from '../../../main/compiler/formats/web/escape';
import { readRevisions } from '../../../main/compiler/readers/docx/revisions';
import { Placer } from '../../../main/language/review/placing';
import { readReview } from '../../../main/language/review/read-review';
import { render } from '../../support/compile';
import { inMemory } from '../in-memory';

const run = (text: string) =>
  text &&
  `<w:r><w:t xml:space="preserve">${escapeXml(text).replaceAll('\u2028', '</w:t><w:br/><w:t>')}</w:t></w:r>`;

/**
 * Writes a source as Word, and tracks changes in one paragraph as Word does. `marked` is that paragraph, with
 * [-deleted-] and [+inserted+] text, and ¶ for the end of a paragraph. `copy` chooses among paragraphs that are alike.
 */
export async function reviewed(source: string, marked: string, { copy = 0, options = {} } = {}) {
  const bytes = (await render('docx', source, options)).files['output.docx'];
  const parts = unzipSync(bytes);
  const old = marked.replace(/\[\+.*?\+\]|\[-|-\]|¶/gs, '');
  const positions = readRevisions(bytes).flatMap(({ text }, at) => (text === old ? at : []));
  if (positions[copy] === undefined) throw new Error(`No paragraph reads "${old}".`);
  let seen = 0;
  const rewrite = (whole: string, properties: string) => {
    if (seen++ !== positions[copy]) return whole;
    const close = (content: string, mark: string) =>
      `<w:p><w:pPr>${properties}${mark && `<w:rPr><w:${mark} w:author="Reviewer"/></w:rPr>`}</w:pPr>${content}</w:p>`;
    let [done, open, lastMark] = ['', '', ''];
    for (const piece of marked.split(/(\[\+.*?\+\]|\[-.*?-\])/s)) {
      const tag = piece.startsWith('[+') ? 'ins' : piece.startsWith('[-') ? 'del' : '';
      for (const text of (tag ? piece.slice(2, -2) : piece).split(/(¶)/)) {
        if (text !== '¶') open += tag ? `<w:${tag} w:author="Reviewer">${run(text)}</w:${tag}>` : run(text);
        else if (tag === 'del') lastMark = tag;
        else [done, open] = [done + close(open, tag), ''];
      }
    }
    return done + close(open, lastMark);
  };
  const xml = Buffer.from(parts['word/document.xml']).toString();
  parts['word/document.xml'] = Buffer.from(xml.replace(/<w:p><w:pPr>(.*?)<\/w:pPr>.*?<\/w:p>/gs, rewrite));
  return readReview('reviewed.docx', zipSync(parts));
}

/** The source after each change is accepted in turn, or else the first refusal. */
export function accepted(source: string, remarks, options = {}): string {
  for (const remark of remarks) {
    const { document, after } = inMemory(source, options);
    try {
      source = after(new Placer([document]).accept(remark));
    } catch (error) {
      if (error.constructor.name !== 'Refusal') throw error;
      return `refused: ${error.message}`;
    }
  }
  return source;
}
