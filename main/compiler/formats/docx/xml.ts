// WordprocessingML, as ECMA-376 describes it. Word refuses elements that are out of the schema's order.
import { escapeXml } from '../web/escape';

export const TWIPS_PER_POINT = 20;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element of the `w:` namespace, whose attributes are in it too unless they name another. */
export function w(name: string, attributes: Attributes = {}, content = ''): string {
  let start = `<w:${name}`;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined)
      start += ` ${key.includes(':') ? key : `w:${key}`}="${escapeXml(String(value))}"`;
  return content ? `${start}>${content}</w:${name}>` : `${start}/>`;
}

/** An element that has only a value. */
export function setting(name: string, val: string | number): string {
  return w(name, { val });
}

export function paragraph(style: string, content: string, properties = ''): string {
  return `<w:p><w:pPr><w:pStyle w:val="${style}"/>${properties}</w:pPr>${content}</w:p>`;
}

export function run(content: string, properties = ''): string {
  return `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
}

export function textRun(text: string, properties = ''): string {
  const content = `<w:t xml:space="preserve">${escapeXml(text)}</w:t>`;
  return text && run(content.replaceAll('\t', '</w:t><w:tab/><w:t xml:space="preserve">'), properties);
}

/** What goes before a field's result, and what after it. They may be in different paragraphs. */
export function fieldEdges(instruction: string): [start: string, end: string] {
  return [fieldStart(instruction) + fieldMark('separate'), fieldMark('end')];
}

/** With no `result`, the field shows nothing. */
export function field(instruction: string, result?: string): string {
  return (
    fieldStart(instruction) + (result === undefined ? '' : fieldMark('separate') + result) + fieldMark('end')
  );
}

function fieldStart(instruction: string): string {
  return (
    fieldMark('begin') + run(`<w:instrText xml:space="preserve"> ${escapeXml(instruction)} </w:instrText>`)
  );
}

function fieldMark(type: string): string {
  return `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
}

const NAMESPACES = {
  w: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  r: 'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  wp: 'http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing',
  a: 'http://schemas.openxmlformats.org/drawingml/2006/main',
  pic: 'http://schemas.openxmlformats.org/drawingml/2006/picture',
};

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** A whole file of the package. */
export function part(root: string, content: string): string {
  const declarations = Object.entries(NAMESPACES).map(([prefix, name]) => ` xmlns:${prefix}="${name}"`);
  return `${XML_DECLARATION}<w:${root}${declarations.join('')}>${content}</w:${root}>`;
}

/** What one part refers to: other parts, pictures and web pages. */
export class Relationships {
  private readonly byTarget = new Map<string, { id: string; xml: string }>();

  /** `type` is a whole address, or the last word of one of the usual ones. */
  idOf(type: string, target: string): string {
    const key = `${type} ${target}`;
    const id = this.byTarget.get(key)?.id ?? `rId${this.byTarget.size + 1}`;
    const address = type.includes('/') ? type : `${NAMESPACES.r}/${type}`;
    const mode = type === 'hyperlink' ? ' TargetMode="External"' : '';
    this.byTarget.set(key, {
      id,
      xml: `<Relationship Id="${id}" Type="${address}" Target="${escapeXml(target)}"${mode}/>`,
    });
    return id;
  }

  toXml(): string {
    const all = [...this.byTarget.values()].map(({ xml }) => xml).join('');
    return `${XML_DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${all}</Relationships>`;
  }
}
