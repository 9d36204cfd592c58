import { IMPORT_LIMITS, tooDeep } from '../reader';
import { address, type Block, type Inline, loss, type Origin, type Styled, text, wordsOf } from '../tree';
import { readDrawing } from './drawings';
import { fieldAsInlines, indexEntry, linkTo, parseInstruction } from './fields';
import type { Part, WordPackage } from './package';
import type { RunFormat, Styles } from './styles';
import { characterData, type Element, findAll, plainTextOf } from './xml';

/** What running text needs of the file around it. */
export interface Story {
  readonly file: WordPackage;
  readonly part: Part;
  readonly styles: Styles;
  /** A footnote or an endnote. */
  readNote(reference: Element, origin: Origin): Inline;
  readBlocks(container: Element): Block[];
}

export interface ParagraphContent {
  readonly inlines: Inline[];
  /** What its text boxes hold. */
  readonly boxes: Block[];
  /** Whether it is part of a table of contents or an index that Word makes. */
  isGenerated: boolean;
  isRule: boolean;
}

interface OpenField {
  instruction: string;
  /** Where its result starts among the paragraph's inlines. */
  start: number;
}

const GENERATED = /^\s*(TOC|INDEX)\b/i;
const LONGEST_STEPS = 200;
const JOINTS = { key: /^\+$/, menu: /^\s[›>]\s$/ };

export function bookmark({ attributes: { name = '' } }: Element, file: string): Inline & Block {
  // Word starts the names of its own bookmarks with an underscore, and allows no hyphen in any.
  const isChosen = !/^(_|OLE_LINK|X[\da-f]{30})/.test(name);
  return {
    kind: 'anchor',
    address: address(file, name),
    name: isChosen ? name.replaceAll('_', '-') : undefined,
  };
}

/** Reads the paragraphs of one story in order, since a field may run through several. */
export class InlineReader {
  private readonly fields: OpenField[] = [];
  private content: ParagraphContent = { inlines: [], boxes: [], isGenerated: false, isRule: false };
  private origin: Origin = { file: '' };
  private linkDepth = 0;

  constructor(private readonly story: Story) {}

  read(paragraph: Element, origin: Origin): ParagraphContent {
    const isGenerated = this.fields.some(({ instruction }) => GENERATED.test(instruction));
    this.content = { inlines: [], boxes: [], isGenerated, isRule: false };
    this.origin = origin;
    for (const field of this.fields) field.start = 0;
    this.addAll(paragraph);
    return this.content;
  }

  private push(...inlines: Inline[]): void {
    this.pushAll(inlines);
  }

  private pushAll(inlines: readonly Inline[]): void {
    for (const inline of inlines) this.content.inlines.push(inline);
  }

  private addAll({ children }: Element): void {
    for (const element of children) this.add(element);
  }

  private add(element: Element): void {
    const { origin } = this;
    switch (element.name) {
      case 'pPr':
      case 'sdtPr':
      case 'moveFrom':
        return;
      case 'r':
        return this.addRun(element);
      case 'del': {
        const words = plainTextOf(element);
        return this.pushAll(words ? [loss(origin, `the tracked deletion of "${words}" is accepted`)] : []);
      }
      case 'bookmarkStart':
        return this.push(bookmark(element, origin.file));
      case 'hyperlink':
        return this.addLink(element);
      case 'fldSimple':
        this.beginField(element.attributes.instr);
        this.addAll(element);
        return this.endField();
      case 'oMath':
        return this.push(
          loss(origin, 'an equation is its symbols in a row'),
          styled('emphasis', text(findAll(element, 't').map(characterData).join(' '))),
        );
      default:
        return this.addAll(element);
    }
  }

  private addLink(link: Element): void {
    const { inlines } = this.content;
    const start = inlines.length;
    this.linkDepth++;
    this.addAll(link);
    this.linkDepth--;
    const { id, anchor = '' } = link.attributes;
    const url = this.story.part.relationships.get(id)?.target ?? '';
    let children = inlines.splice(start);
    // A number that Word keeps up to date must not become fixed text, whatever word stands before it.
    const isNumber = findAll(link, 'instrText').some((each) => /^\s*REF .* \\r\b/.test(each.text));
    const label = isNumber ? /^(\S)\S* ([A-Z\d][\d.]*)$/.exec(wordsOf(children)) : null;
    if (label) children = [text(`${/\p{Lu}/u.test(label[1] ?? '') ? 'S' : 's'}ection ${label[2]}`)];
    this.pushAll(linkTo(url, anchor, children, this.origin));
  }

  private addRun(run: Element): void {
    const format = this.story.styles.run(run);
    const addParts = ({ children }: Element): void => {
      for (const element of children) {
        const words = characterData(element);
        if (words) this.addText(words, format);
        else if (!this.addSpecial(element)) addParts(element);
      }
    };
    addParts(run);
  }

  /** Returns false for an element that only wraps others. */
  private addSpecial(element: Element): boolean {
    const { origin, story, content } = this;
    const { name, attributes } = element;
    const field = this.fields.at(-1);
    if (name === 'br' || name === 'cr')
      this.push(/^(page|column)$/.test(attributes.type ?? '') ? text(' ') : { kind: 'lineBreak' });
    else if (name === 'instrText' && field) field.instruction += element.text;
    else if (attributes.fldCharType === 'begin') this.beginField();
    else if (attributes.fldCharType === 'separate' && field) this.startResult(field);
    else if (attributes.fldCharType === 'end') this.endField();
    else if (name === 'footnoteReference' || name === 'endnoteReference')
      this.push(story.readNote(element, origin));
    else if (name === 'sym') this.pushAll(symbol(attributes, origin));
    else if (name === 'drawing' || name === 'pict' || name === 'object') {
      if (element.children.some((shape) => shape.attributes.hr === 't')) return (content.isRule = true);
      this.pushAll(readDrawing(element, story.part, story.file, origin));
      for (const box of findAll(element, 'txbxContent'))
        for (const block of story.readBlocks(box)) content.boxes.push(block);
    } else return name === 'rPr';
    return true;
  }

  private addText(words: string, { special, isBold, isItalic, lacking }: RunFormat): void {
    const { inlines } = this.content;
    if (lacking && words.trim())
      this.push(loss(this.origin, `the ${lacking} text "${words}" is ordinary text`));
    let node: Inline = text(words);
    if (special) node = styled(special, node);
    if (isItalic) node = styled('emphasis', node);
    if (isBold) node = styled('strong', node);
    // What stands before the result of a field must stay apart from it.
    const canJoin = inlines.length > (this.fields.at(-1)?.start ?? 0) && this.linkDepth === 0;
    const [step, joint] = [inlines.at(-2), inlines.at(-1)];
    if (canJoin && node.kind === 'text' && joint?.kind === 'text')
      inlines[inlines.length - 1] = text(joint.text + words);
    else if (canJoin && joint?.kind === 'text' && continuesSteps(step, joint.text, node))
      inlines.splice(
        -2,
        2,
        styled(node.style, text(wordsOf(inlines.slice(-2, -1)) + joint.text.replace('›', ' > ') + words)),
      );
    else inlines.push(node);
  }

  private beginField(instruction = ''): void {
    if (this.fields.push({ instruction, start: this.content.inlines.length }) > IMPORT_LIMITS.nesting)
      throw tooDeep(this.origin);
  }

  private startResult(field: OpenField): void {
    field.start = this.content.inlines.length;
    this.content.isGenerated ||= GENERATED.test(field.instruction);
  }

  private endField(): void {
    const field = this.fields.pop();
    if (!field) return;
    const { inlines } = this.content;
    const instruction = parseInstruction(field.instruction);
    if (instruction.name === 'XE') this.pushAll(indexEntry(instruction, this.origin));
    else if (this.linkDepth === 0)
      this.pushAll(fieldAsInlines(instruction, inlines.splice(field.start), inlines, this.origin));
  }
}

const styled = (style: Styled['style'], node: Inline): Styled => ({
  kind: 'styled',
  style,
  children: [node],
});

/** Whether `node` is the next key of a combination, or the next choice of a menu. */
function continuesSteps(step: Inline | undefined, joint: string, node: Inline): node is Styled {
  if (step?.kind !== 'styled' || node.kind !== 'styled' || step.style !== node.style) return false;
  const isStep = (node.style === 'key' || node.style === 'menu') && JOINTS[node.style].test(joint);
  return isStep && wordsOf(step.children).length < LONGEST_STEPS;
}

/** A symbol font gives its own shapes to the codes of a private area. */
function symbol({ char = '', font = '' }: Element['attributes'], origin: Origin): Inline[] {
  const code = /^[\da-f]{1,4}$/i.test(char) ? Number.parseInt(char, 16) : 0;
  if (code > 0xff && code < 0xd800) return [text(String.fromCharCode(code))];
  return [loss(origin, `the symbol ${char} of the font ${font} is a question mark`), text('?')];
}
