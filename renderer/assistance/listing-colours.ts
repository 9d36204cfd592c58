// Colours the code of each `\listing` in its language. The grammars are the compiler's, and run on its thread.
import './listing-colours.css';
import type { App } from '../app/app';
import type { Feature } from '../app/feature';
import type { Editor } from '../editor/editor';
import { pathOf, rangeIn } from '../editor/places';

const TYPING_PAUSE = 120;

function colourListings(app: App, { view, element }: Editor): void {
  const words = view.createDecorationsCollection();
  async function refresh(): Promise<void> {
    const model = view.getModel();
    const hasListing = model?.findNextMatch(
      '\\listing',
      { lineNumber: 1, column: 1 },
      false,
      true,
      null,
      false,
    );
    if (!model || !hasListing) return words.clear();
    const colours = await app.compiler.ask('language:listings', pathOf(model.uri));
    if (!colours || model !== view.getModel()) return;
    for (const [role, { light, dark }] of Object.entries(colours.palette))
      element.style.setProperty(`--code-${role}`, app.isDark.getState() ? dark : light);
    words.set(
      colours.stretches.map((word) => ({
        range: rangeIn(model, word),
        options: { inlineClassName: `code-${word.role}` },
      })),
    );
  }
  app.compiler.follow(refresh, TYPING_PAUSE);
  app.isDark.subscribe(() => void refresh());
  view.onDidChangeModel(() => void refresh());
}

export const listingColours: Feature = (app) => {
  app.editors.onEach((editor) => colourListings(app, editor));
  return {};
};
