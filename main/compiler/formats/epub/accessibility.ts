import type { Document } from '../../document/model';

/** A schema.org property, its value, and the language of that if it is not the book's. */
export type Statement = readonly [property: string, value: string, language?: string];

/** These can move, and nothing here can tell whether they flash. */
const MAY_MOVE: readonly string[] = ['gif', 'webp'];

/** What EPUB Accessibility 1.1 asks a book to say of itself. Each claim is made only if it holds for this book. */
export function accessibilityStatements({ pictures, index, settings }: Document): Statement[] {
  const hasPictures = pictures.size > 0;
  // The description of a \G picture is only its file's name.
  const isDescribed = [...pictures.keys()].every(
    ({ optional, description }) => !optional && description.trim(),
  );
  const mayMove = [...pictures.values()].some(({ type }) => MAY_MOVE.includes(type));
  const values = {
    accessMode: ['textual', hasPictures && 'visual'],
    accessModeSufficient: [isDescribed && 'textual', hasPictures && 'textual,visual'],
    accessibilityFeature: [
      'structuralNavigation',
      'tableOfContents',
      'readingOrder',
      'displayTransformability',
      'ARIA',
      index.entries.length > 0 && 'index',
      hasPictures && isDescribed && 'alternativeText',
    ],
    accessibilityHazard: mayMove
      ? ['unknownFlashingHazard', 'unknownMotionSimulationHazard', 'noSoundHazard']
      : ['none'],
  };
  const ownSummary = settings.get('epub-accessibility-summary')?.trim();
  const ofPictures = isDescribed
    ? ' Every picture has a description.'
    : ' Some pictures have no description.';
  const summary = `The text reflows, and can be navigated by its headings and contents.${hasPictures ? ofPictures : ''}`;
  return [
    ...Object.entries(values).flatMap(([property, all]) =>
      all.flatMap((value): Statement[] => (value ? [[property, value]] : [])),
    ),
    ownSummary ? ['accessibilitySummary', ownSummary] : ['accessibilitySummary', summary, 'en'],
  ];
}
