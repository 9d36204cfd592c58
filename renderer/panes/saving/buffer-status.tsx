import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { LineEnd } from '../../../shared/ipc/buffers';
import { isUntitled } from '../../../shared/text';
import { useApp } from '../../app/hooks';
import { showContextMenu } from '../../core/context-menu';
import { saveWith } from './actions';
import { askToReopenWith, askToSaveWith } from './encoding-dialogs';
import { encodingLabel, LINE_END_TITLES } from './labels';

/** The status bar's encoding and line ends. */
export function BufferStatus(): ReactNode {
  const app = useApp();
  const path = useStore(app.activePath) ?? '';
  const state = useStore(app.buffers.states, (buffers) => buffers[path]);
  if (!state) return null;
  const encodings = [
    { label: 'Reopen With Encoding…', enabled: !isUntitled(path), run: () => askToReopenWith(app, path) },
    { label: 'Save With Encoding…', run: () => askToSaveWith(app, path) },
  ];
  const lineEnds = (Object.keys(LINE_END_TITLES) as LineEnd[]).map((lineEnd) => ({
    label: `Save With ${LINE_END_TITLES[lineEnd]}`,
    enabled: lineEnd !== state.lineEnd,
    run: () => saveWith(app, path, { lineEnd }),
  }));
  return (
    <>
      <button
        className="status-item"
        title={`Encoding: ${state.charsets.join(', ')}`}
        aria-haspopup="menu"
        onClick={() => void showContextMenu(encodings)}
      >
        {encodingLabel(state)}
      </button>
      <button
        className="status-item"
        title="Line ends"
        aria-haspopup="menu"
        onClick={() => void showContextMenu(lineEnds)}
      >
        {state.lineEnd === 'Mixed' ? 'Mixed line ends' : state.lineEnd}
      </button>
    </>
  );
}
