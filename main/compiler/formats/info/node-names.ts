import type { Reporter } from '../../diagnostics/diagnostic';
import type { Document, Section } from '../../document/model';
import type { Span } from '../../source/source-file';
import type { InlineSetter } from '../../typeset/terminal/inline-setter';
import type { TerminalOutput } from '../../typeset/terminal/output';

/** The top node, a section's node, or the index. */
export type InfoNode = 'top' | Section | 'index';

/** They delimit names in references and menus. */
const FORBIDDEN = /[:,()]/g;
/** To a reader, these stand for the top node and the whole file. */
const RESERVED = ['Top', '*'];

/** A name for each node that a reader can follow: no punctuation of Info's own, and no two alike. */
export function nameNodes(
  output: TerminalOutput,
  inlines: InlineSetter,
  hasIndex: boolean,
): Map<InfoNode, string> {
  const { document, report, repertoire } = output;
  const names = new Map<InfoNode, string>([['top', 'Top']]);
  const uses = new Map(RESERVED.map((name) => [name, 1]));

  const add = (node: InfoNode, text: string, span: Span | undefined): void => {
    const wanted = followable(text, span, report);
    const key = wanted.trimStart();
    let count = uses.get(key) ?? 0;
    let name = key;
    while (uses.has(name)) name = `${key} <${++count}>`;
    uses.set(name, 1).set(key, Math.max(1, count));
    names.set(node, name === key ? wanted : name);
  };

  if (hasIndex)
    add('index', repertoire.keep(indexTitle(document), indexTitleSpan(document)), indexTitleSpan(document));
  for (const section of document.sections) {
    add(section, inlines.flow(section.number ? section.label : section.title).text, section);
  }
  return names;
}

export function indexTitle(document: Document): string {
  return document.settings.get('index');
}

export function indexTitleSpan(document: Document): Span | undefined {
  return document.settings.lastUse('index')?.directive;
}

function followable(text: string, span: Span | undefined, report: Reporter): string {
  // A reader closes up and trims the spaces in a reference, but not those in the name that it looks for.
  const name =
    text
      .replace(FORBIDDEN, '')
      .replace(/[ \t-\r]+/g, ' ')
      .replace(/ $/, '') || 'Untitled';
  const removed = [...new Set(text.match(FORBIDDEN))].map((character) => `'${character}'`);
  if (removed.length > 0) {
    report.error('bad-node-name', span, {
      message: `an Info node name cannot hold ${removed.join(' or ')}`,
      hint: 'Info names this node after its heading, so reword the heading, or number it with \\C.',
    });
  }
  return name;
}
