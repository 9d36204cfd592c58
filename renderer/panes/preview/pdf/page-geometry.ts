import type { PagePoint } from '../../../../shared/preview';

/** In pixels, around each page. */
export const GAP = 12;

export interface Paper {
  readonly pageCount: number;
  /** In points. */
  readonly width: number;
  readonly height: number;
}

/** Where pages stand in a scrolling column. At a zoom of 1 they fill its width. */
export class PageGeometry {
  /** Pixels to the point. */
  readonly scale: number;
  private readonly pitch: number;

  constructor(
    readonly paper: Paper,
    viewWidth: number,
    zoom: number,
  ) {
    // Whole pixels keep the canvas sharp.
    this.scale = Math.max(1, Math.floor((viewWidth - 2 * GAP) * zoom)) / paper.width;
    this.pitch = Math.round(paper.height * this.scale) + GAP;
  }

  get width(): number {
    return Math.round(this.paper.width * this.scale);
  }

  get totalHeight(): number {
    return this.paper.pageCount * this.pitch + GAP;
  }

  get pageHeight(): number {
    return this.pitch - GAP;
  }

  offsetOf({ page, y }: PagePoint): number {
    return GAP + page * this.pitch + y * this.scale;
  }

  pointAt(offset: number): PagePoint {
    const page = Math.max(0, Math.min(Math.floor(offset / this.pitch), this.paper.pageCount - 1));
    return { page, y: (offset - GAP - page * this.pitch) / this.scale };
  }

  /** The pages that show between two offsets. */
  pagesBetween(top: number, bottom: number): number[] {
    if (this.paper.pageCount === 0) return [];
    const first = this.pointAt(top).page;
    return Array.from({ length: this.pointAt(bottom - GAP).page - first + 1 }, (_, at) => first + at);
  }
}
