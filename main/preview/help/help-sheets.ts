import { type HelpEntry, PICTURE_ATTRIBUTE, type SheetLink, TOP_ADDRESS } from '../../../shared/preview';
import { Reporter } from '../../compiler/diagnostics/diagnostic';
import type { Document, Picture } from '../../compiler/document/model';
import { escapeAttribute, escapeText } from '../../compiler/formats/web/escape';
import { STYLE_BITS } from '../../compiler/typeset/runs';
import { buildHelpModel } from '../../compiler/formats/winhelp/model/build-model';
import type { HelpBlock, HelpPicture, HelpRun, TopicId } from '../../compiler/formats/winhelp/model/model';
import { Addresses, type Topic } from '../sheet/addresses';
import { linkMarkup, makePart, type MakeSheets, type Mark, styledMarkup } from '../sheet/content';

const TEXT_ALIGN = { left: 'left', centre: 'center', right: 'right' };

const topicOf = (id: TopicId): Topic => (id === 'titlePage' ? TOP_ADDRESS : id);
const idOf = (topic: Topic): TopicId => (typeof topic === 'string' ? 'titlePage' : topic);

/** A topic a sheet, as the WinHelp writer makes it. */
export const helpSheets: MakeSheets = (addresses, digests) => {
  const model = buildHelpModel(addresses.document, new Reporter());

  const linkTo = (id: TopicId): SheetLink => ({
    title: model.titleOf(id),
    address: addresses.of(topicOf(id)),
  });

  /** Those that the sheet being made shows, by key. */
  let pictures = new Map<string, Picture>();

  function pictureMarkup({ picture, image, width, height }: HelpPicture): string {
    const key = digests.ofPicture(picture.bytes);
    pictures.set(key, picture);
    return `<img ${PICTURE_ATTRIBUTE}="${key}" width="${width}" height="${height}" alt="${escapeAttribute(image.description)}">`;
  }

  function runsMarkup(runs: readonly HelpRun[]): string {
    let html = '';
    // Neighbouring runs with the same jump make one link.
    let linkText = '';
    runs.forEach((run, at) => {
      linkText += run.shows === 'lineBreak' ? '<br>' : run.shows ? pictureMarkup(run.shows) : runMarkup(run);
      if (runs[at + 1] && runs[at + 1]?.jump === run.jump) return;
      html += run.jump ? linkMarkup(addresses.forLink(topicOf(run.jump.to)), linkText) : linkText;
      linkText = '';
    });
    return html;
  }

  function blockMarkup(block: HelpBlock, mark: Mark): string {
    const role = block.kind === 'row' ? 'row' : block.role;
    const classes = block.spaceBelow ? `${role} spaced` : role;
    const attributes = ` class="${classes}" style="--indent:${block.indent}"${mark(block.source)}`;
    if (block.kind === 'row') {
      const cells = block.cells.map((paragraphs, column) => {
        const style = `flex:${block.widths[column] ?? 1};text-align:${TEXT_ALIGN[block.alignments[column] ?? 'left']}`;
        return `<div style="${style}">${paragraphs.map((each) => blockMarkup(each, mark)).join('')}</div>`;
      });
      return `<div${attributes}>${cells.join('')}</div>`;
    }
    if (role === 'rule') return `<hr${attributes}>`;
    const tag = role === 'heading' ? 'h1' : 'p';
    const marker =
      block.marker === undefined ? '' : `<span class="marker">${escapeText(block.marker)} </span>`;
    return `<${tag}${attributes}>${marker}${runsMarkup(block.runs)}</${tag}>`;
  }

  return {
    firstTopic: (topic) => topicOf(idOf(topic)),
    make(first) {
      const { heading, body, previous, up, next } = model.topic(idOf(first));
      pictures = new Map();
      return {
        pictures,
        parts: [makePart((mark) => [heading, ...body].map((block) => blockMarkup(block, mark)).join(''))],
        neighbours: {
          ...(previous && { previous: linkTo(previous) }),
          ...(up && { up: linkTo(up) }),
          ...(next && { next: linkTo(next) }),
        },
      };
    },
  };
};

function runMarkup({ text, style }: HelpRun): string {
  const has = (bits: number): boolean => (style & bits) !== 0;
  const html = styledMarkup(text, { bold: has(STYLE_BITS.strong), italic: has(STYLE_BITS.emphasis) });
  return has(STYLE_BITS.code | STYLE_BITS.weakCode) ? `<code>${html}</code>` : html;
}

/** The rows of the help file's Contents tab. A book and the topic that opens it are one row. */
export function helpContents(document: Document): HelpEntry[] {
  const addresses = new Addresses(document);
  const entries = buildHelpModel(document, new Reporter()).contents();
  return entries.flatMap(({ level, title, topic }, at) => {
    const book = entries[at - 1];
    if (!topic) return [];
    const depth = book && !book.topic ? book.level : level;
    return { title, depth, address: addresses.of(topicOf(topic)) };
  });
}

/** The rows of its Index tab. A keyword with several topics lists them below it. */
export function helpIndex(document: Document): HelpEntry[] {
  const addresses = new Addresses(document);
  const model = buildHelpModel(document, new Reporter());
  return model.keywords().flatMap(({ text, topics }) => {
    const rows = topics.map((id) => ({
      title: model.titleOf(id),
      depth: 2,
      address: addresses.of(topicOf(id)),
    }));
    const keyword = { title: text, depth: 1, address: rows[0]?.address ?? TOP_ADDRESS };
    return rows.length > 1 ? [keyword, ...rows] : keyword;
  });
}
