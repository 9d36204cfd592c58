import type { HiddenRange } from '../../../shared/ipc/document';
import type { App } from '../../app/app';
import { type Model, monaco } from '../../editor/monaco';
import { pathOf } from '../../editor/places';

/** The dimming moves with the text meanwhile. */
const TYPING_PAUSE = 150;

/** Dims the text that the edition and the preview's format hide. */
export function dimHiddenText({ compiler, layout }: App): void {
  const decorations = new WeakMap<Model, string[]>();
  let hidden: readonly HiddenRange[] = [];

  function dim(model: Model): void {
    const path = pathOf(model.uri);
    const old = decorations.get(model) ?? [];
    const wanted = hidden.filter((each) => each.path === path).map(decorationFor);
    if (old.length + wanted.length > 0) decorations.set(model, model.deltaDecorations(old, wanted));
  }

  async function refresh(): Promise<void> {
    const found = await compiler.ask('document:hidden', layout.getState().previewFormat);
    if (!found) return;
    hidden = found;
    monaco.editor.getModels().forEach(dim);
  }

  monaco.editor.onDidCreateModel(dim);
  compiler.follow(refresh, TYPING_PAUSE);
  layout.subscribe((now, before) => now.previewFormat !== before.previewFormat && void refresh());
}

function decorationFor({ range, condition }: HiddenRange): monaco.editor.IModelDeltaDecoration {
  return {
    range,
    options: {
      className: 'hidden-text-shade',
      inlineClassName: 'hidden-text',
      hoverMessage: { value: `Hidden here. It shows only if \`${condition.replaceAll('`', '')}\`.` },
      stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    },
  };
}
