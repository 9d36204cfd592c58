import { type ReactNode, useEffect, useRef } from 'react';
import type { Painter } from '../preview/pdf/painter';

export type LoadPainter = () => Promise<Painter>;

/** Small type is smoother if it is painted larger than it is shown, but ragged if by more than twice. */
const OVERSAMPLING = 1.5;

interface PagePictureProps {
  /** A PDF of one page. Absent while it is being made. */
  readonly bytes: Uint8Array | undefined;
  /** Of the page, in points. */
  readonly width: number;
  readonly loadPainter: LoadPainter;
  /** Absent for a picture that the text beside it describes. */
  readonly label?: string;
}

/** A page, which stays as it was until the next is painted. */
export function PagePicture({ bytes, width, loadPainter, label }: PagePictureProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let wanted = true;
    async function paint(page: Uint8Array): Promise<void> {
      const scale = (OVERSAMPLING * (ref.current?.clientWidth || 1)) / width;
      const { canvas } = await (await loadPainter()).paint(page, scale);
      // A page that is out of date is better than none, while changes come faster than pages are painted.
      if (wanted || !ref.current?.firstChild) ref.current?.replaceChildren(canvas);
    }
    if (bytes) void paint(bytes);
    return () => {
      wanted = false;
    };
  }, [bytes, width]);
  return <span ref={ref} className="page-picture" role={label && 'img'} aria-label={label} />;
}
