import type { Picture } from '../../document/model';
import { screenSize } from '../../pictures/size';
import type { Span } from '../../source/source-file';
import { LOGO_BOX, needsRaster, WIDEST_IN_CHM } from '../html/plan/pictures';
import type { PagePlan } from '../html/plan/page-plan';
import { fitted } from '../web/identity-markup';
import type { WriterContext } from '../writer';
import type { StoredFile } from './container/data-space';

interface Use {
  readonly picture: Picture;
  /** In pixels. */
  readonly width: number;
  readonly source: Span | undefined;
}

/** One copy of each picture. One that the help viewer cannot show becomes a PNG, as wide as its widest use. */
export async function helpPictures(
  plan: PagePlan,
  logo: Picture | undefined,
  { host, report }: WriterContext,
): Promise<StoredFile[]> {
  const uses: Use[] = [...plan.document.pictures].map(([image, picture]) => ({
    picture,
    width: screenSize(picture, image.width, WIDEST_IN_CHM).width,
    source: image,
  }));
  if (logo) {
    const source = plan.document.settings.lastUse('logo')?.directive;
    uses.push({ picture: logo, width: fitted(logo, LOGO_BOX).width, source });
  }
  const widest = new Map<string, Use>();
  for (const use of uses) {
    const name = plan.pictureName(use.picture);
    if (use.width > (widest.get(name)?.width ?? 0)) widest.set(name, use);
  }

  const files: StoredFile[] = [];
  for (const [name, { picture, width, source }] of widest) {
    try {
      const bytes = needsRaster(picture)
        ? await (await import('../../pictures/pixels')).toPng(picture, host, width)
        : picture.bytes;
      files.push({ name, bytes });
    } catch (error) {
      report.error('bad-picture', source, {
        message: `cannot draw this picture for the CHM file: ${(error as Error).message}`,
        hint: 'Save it again, or give a PNG file in its place.',
      });
    }
  }
  return files;
}
