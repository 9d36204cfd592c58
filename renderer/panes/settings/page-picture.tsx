import { type ReactNode, useEffect, useRef } from 'react';
import type { Painter } from '../preview/pdf/painter';

export type LoadPainter = () => Promise<Painter>;

interface PagePictureProps {
  /** A PDF of one page. Absent while it is being made. */
  readonly bytes: Uint8Array | undefined;
  /** In CSS pixels to the point. */
  readonly scale: number;
  readonly loadPainter: LoadPainter;
  /** Absent for a picture that the text beside it describes. */
  readonly label?: string;
}

/** A page, which stays as it was until the next is painted. */
export function PagePicture({ bytes, scale, loadPainter, label }: PagePictureProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let wanted = true;
    async function paint(page: Uint8Array): Promise<void> {
      const { canvas } = await (await loadPainter()).paint(page, scale);
      if (wanted) ref.current?.replaceChildren(canvas);
    }
    if (bytes) void paint(bytes);
    return () => {
      wanted = false;
    };
  }, [bytes, scale]);
  return <span ref={ref} className="page-picture" role={label && 'img'} aria-label={label} />;
}
