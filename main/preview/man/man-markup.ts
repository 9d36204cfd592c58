import { unhandled } from '../../../shared/unhandled';
import { escapeText } from '../../compiler/formats/web/escape';
import { styledMarkup } from '../sheet/content';
import { type Banner, type ManBlock, STEP } from './roff-formatter';
import type { ManRun } from './roff-text-reader';
import type { ManRow } from './tbl';

/** Lines are left for the frame to fill, so that the page fits the pane as it would fit a terminal. */
export function manMarkup(block: ManBlock, mark: string): string {
  const tag = block.kind === 'paragraph' ? block.tag : undefined;
  const classes = [block.kind, block.spaced && 'spaced', block.kind === 'table' && block.boxed && 'boxed'];
  const indent = tag ? block.indent - STEP : block.indent;
  const attributes = ` class="${classes.filter(Boolean).join(' ')}" style="--indent:${indent}"${mark}`;
  switch (block.kind) {
    case 'heading':
      return `<h${block.level}${attributes}>${runsMarkup(block.runs)}</h${block.level}>`;
    case 'paragraph': {
      if (!tag) return `<p${attributes}>${runsMarkup(block.runs)}</p>`;
      const fits = tag.reduce((length, { text }) => length + text.length, 0) < STEP;
      const hanging = `<span class="${fits ? 'tag' : 'tag long'}">${runsMarkup(tag)} </span>`;
      return `<div${attributes}>${hanging}<p class="tagged">${runsMarkup(block.runs)}</p></div>`;
    }
    case 'unfilled':
      return `<pre${attributes}>${block.lines.map((line) => `<span>${runsMarkup(line)}</span>\n`).join('')}</pre>`;
    case 'rule':
      return `<hr${attributes}>`;
    case 'table':
      return `<div${attributes}><table>${block.rows.map(rowMarkup).join('')}</table></div>`;
    default:
      return unhandled(block);
  }
}

export function bannerMarkup(tag: 'header' | 'footer', banner: Banner | undefined, mark: string): string {
  if (!banner) return '';
  return `<${tag} class="banner"${mark}>${banner.map((text) => `<span>${escapeText(text)} </span>`).join('')}</${tag}>`;
}

function rowMarkup({ header, cells }: ManRow): string {
  const tag = header ? 'th' : 'td';
  const markup = cells.map(({ align, runs }) => {
    const style = align === 'left' ? '' : ` style="text-align:${align}"`;
    // An empty row keeps its height, as on a terminal.
    return `<${tag}${style}>${runsMarkup(runs) || '<br>'}</${tag}>`;
  });
  return `<tr>${markup.join('')}</tr>`;
}

function runsMarkup(runs: readonly ManRun[]): string {
  return runs.map((run) => styledMarkup(run.text, run)).join('');
}
