import { type ReactNode, useEffect, useState } from 'react';
import type { DraftDocument } from '../../../shared/ipc/document';
import { useCompiled } from '../../app/hooks';
import { sentence } from '../../core/problems';
import { IconButton } from '../../widgets/button';
import { type LoadPainter, PagePicture } from './page-picture';

const THEMES = [
  ['classic', 'Classic', 'As Halibut sets it'],
  ['modern', 'Modern', 'For screens'],
  ['book', 'Book', 'For binding'],
] as const;

/** The draft as it was at the last pause of so many milliseconds. Setting pages takes longer than a keystroke. */
function useSettled(draft: DraftDocument, pause: number): DraftDocument {
  const [settled, setSettled] = useState(draft);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(draft), pause);
    return () => clearTimeout(timer);
  }, [JSON.stringify(draft)]);
  return settled;
}

interface PreviewProps {
  readonly draft: DraftDocument;
  readonly loadPainter: LoadPainter;
}

interface ThemeCardsProps extends PreviewProps {
  readonly theme: string | undefined;
  readonly onChange: (theme: string) => void;
}

export function ThemeCards({ draft, loadPainter, theme, onChange }: ThemeCardsProps): ReactNode {
  const directives = draft.directives.filter(([key]) => key !== 'theme');
  const pictures = useCompiled('document:theme-pages', useSettled({ ...draft, directives }, 400));
  return (
    <fieldset className="cards themes">
      <legend>Theme</legend>
      {THEMES.map(([name, title, about]) => {
        const { pages = [], width = 1 } = pictures?.[name] ?? {};
        return (
          <label key={name} className="card">
            <span className="spread">
              {[0, 1].map((at) => (
                <PagePicture key={at} bytes={pages[at]} width={width} loadPainter={loadPainter} />
              ))}
            </span>
            <input
              type="radio"
              name="theme"
              checked={name === theme?.toLowerCase()}
              onChange={() => onChange(name)}
            />
            <strong>{title}</strong>
            <span className="muted">{about}</span>
          </label>
        );
      })}
    </fieldset>
  );
}

/** The manual's own first page, and one other that the writer can turn. */
export function LivePreview({ draft, loadPainter }: PreviewProps): ReactNode {
  const [wanted, setWanted] = useState<number>();
  const answer = useCompiled('document:design-pages', { draft: useSettled(draft, 200), page: wanted });
  const { pages = [undefined], page = 0, pageCount = 0, width = 1, errors = [] } = answer ?? {};
  const shown = page > 0 ? `Pages 1 and ${page + 1}` : 'Page 1';
  return (
    <section className="design-preview" aria-label="Preview of the PDF">
      <div className="list-row">
        <span role="status">{answer ? `${shown} of ${pageCount}` : 'Setting the pages…'}</span>
        <IconButton
          icon="chevron-left"
          label="Previous Page"
          onPress={() => setWanted(Math.max(1, page - 1))}
        />
        <IconButton icon="chevron-right" label="Next Page" onPress={() => setWanted(page + 1)} />
      </div>
      {errors[0] && (
        <p className="field-error" role="alert">
          {sentence(errors[0])}
        </p>
      )}
      <div className="design-pages">
        {pages.map((bytes, at) => (
          <PagePicture
            key={at}
            label={`Page ${at === 0 ? 1 : page + 1}`}
            bytes={bytes}
            width={width}
            loadPainter={loadPainter}
          />
        ))}
      </div>
    </section>
  );
}
