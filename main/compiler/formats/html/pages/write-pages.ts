import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Document } from '../../../document/model';
import type { OutputFile } from '../../writer';
import { PageContext, type PageLook } from '../body/context';
import type { PagePlan } from '../plan/page-plan';
import { checkPageSettings } from './check-settings';
import { PageEncoder } from './encoding';
import { localHeads } from './local-heads';
import { lastParagraph, renderBody } from './page-body';
import { PageFrame } from './page-frame';

/** Every page of a plan, in reading order. */
export function writePages(plan: PagePlan, look: PageLook, report: Reporter): OutputFile[] {
  checkPageSettings(plan.settings, report);
  warnOfDroppedTitles(plan.document, report);
  const encoder = new PageEncoder(plan.settings.get('output-charset'));
  const frame = new PageFrame(plan, look, localHeads(plan, report));
  const last = lastParagraph(plan.document);
  return plan.pages.map((page) => {
    const context = new PageContext(plan, page, look);
    return { name: page.name, bytes: encoder.encode(frame.around(renderBody(context, last), context)) };
  });
}

/** One copy of each picture, under the name that the pages know it by. */
export function copyPictures(plan: PagePlan): OutputFile[] {
  const copies = new Map<string, Uint8Array>();
  for (const picture of plan.document.pictures.values()) copies.set(plan.pictureName(picture), picture.bytes);
  return [...copies].map(([name, bytes]) => ({ name, bytes }));
}

function warnOfDroppedTitles({ titles }: Document, report: Reporter): void {
  for (const title of titles.slice(0, -1)) {
    report.warn('dropped-text', title, {
      message: 'HTML and CHM show only the last \\title, so this one is left out',
      hint: 'Join the titles into one, or make this an ordinary paragraph.',
    });
  }
}
