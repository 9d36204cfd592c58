import { FOOTNOTES_HEADING } from '../../compiler/formats/info/structure';

/** A stretch of a node's text. With `node`, it leads there. */
export interface InfoRun {
  readonly text: string;
  readonly node?: string;
}

/** What a node's first line says. */
export interface InfoHeader {
  readonly node: string | undefined;
  readonly previous: string | undefined;
  readonly up: string | undefined;
  readonly next: string | undefined;
}

/** A name may stand between DEL characters, and then holds anything. */
const QUOTED = String.raw`\x7f[^\x7f]*\x7f`;
const POINTER = new RegExp(String.raw`(?<=\b(Node|Prev|Up|Next): )(?:${QUOTED}|[^,\t\n]+)`, 'g');
const LABEL = String.raw`${QUOTED}|[^:]+`;
const DESTINATION = String.raw`::|:\s+(${QUOTED}|(?:[^,.\t\n]|\.(?=\S))+)`;
const NOTE = new RegExp(String.raw`\*[Nn]ote\s+(${LABEL})(?:${DESTINATION})`, 'g');
const MENU_ITEM = new RegExp(String.raw`(?<=^\* )(?!Menu:)(${LABEL})(?:${DESTINATION})`, 'gm');

export function readHeader(line: string): InfoHeader {
  const pointers = new Map([...line.matchAll(POINTER)].map(([name, field]) => [field, nodeName(name)]));
  return {
    node: pointers.get('Node'),
    previous: pointers.get('Prev'),
    up: pointers.get('Up'),
    next: pointers.get('Next'),
  };
}

/** Finds where one node leads, as `info` does. Give it the node's text in order, in whole paragraphs. */
export class InfoReader {
  private atStart = true;
  private inMenu = false;

  read(text: string): InfoRun[] {
    if (text.endsWith(FOOTNOTES_HEADING)) this.inMenu = false;
    const headerEnd = this.atStart ? text.indexOf('\n') + 1 : 0;
    const menuAt = this.inMenu ? headerEnd : text.search(/^\* Menu:/m);
    const bodyEnd = menuAt < 0 ? text.length : menuAt;
    this.atStart = false;
    this.inMenu = menuAt >= 0;
    return [
      ...split(text.slice(0, headerEnd), POINTER, ([name, field]) => (field === 'Node' ? undefined : name)),
      ...split(text.slice(headerEnd, bodyEnd), NOTE, destinationOf),
      ...split(text.slice(bodyEnd), MENU_ITEM, destinationOf),
    ];
  }
}

function destinationOf([, label, destination]: RegExpMatchArray): string | undefined {
  return destination ?? label;
}

function split(
  text: string,
  link: RegExp,
  nameIn: (match: RegExpMatchArray) => string | undefined,
): InfoRun[] {
  const runs: InfoRun[] = [];
  let from = 0;
  for (const match of text.matchAll(link)) {
    const name = nameIn(match);
    // A name that starts with a bracket is in another file.
    if (name === undefined || name.startsWith('(')) continue;
    runs.push({ text: text.slice(from, match.index) }, { text: match[0], node: nodeName(name) });
    from = match.index + match[0].length;
  }
  runs.push({ text: text.slice(from) });
  return runs.filter((run) => run.text).map((run) => ({ ...run, text: run.text.replaceAll('\x7f', '') }));
}

/** A reference may be broken across lines. */
function nodeName(written: string): string {
  return written.replaceAll('\x7f', '').replace(/\s+/g, ' ').trim();
}
