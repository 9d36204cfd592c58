import type { ReactNode } from 'react';
import { createStore } from 'zustand';

/** The modal dialog that is open, if one is. Showing another replaces it. */
export class Dialogs {
  readonly state = createStore<{ dialog?: ReactNode }>(() => ({}));
  readonly show = (dialog: ReactNode): void => this.state.setState({ dialog });
  readonly close = (): void => this.show(undefined);
}
