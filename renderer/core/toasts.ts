import { createStore } from 'zustand';

export interface Toast {
  readonly message: string;
  readonly kind: 'info' | 'error';
}

const INFO_MILLISECONDS = 5000;
const MOST_SHOWN = 4;

/** Sentences in the corner of the window. Information goes by itself; an error stays until it is dismissed. */
export class Toasts {
  readonly state = createStore<readonly Toast[]>(() => []);

  show(message: string, kind: Toast['kind'] = 'info'): void {
    const toast = { message, kind };
    const others = this.state.getState().filter((each) => each.message !== message);
    this.state.setState([...others, toast].slice(-MOST_SHOWN), true);
    if (kind === 'info') setTimeout(() => this.dismiss(toast), INFO_MILLISECONDS);
  }

  /** Shows why something failed. */
  readonly report = (reason: unknown): void => {
    if (reason instanceof Error) this.show(reason.message, 'error');
  };

  dismiss(toast: Toast): void {
    this.state.setState((toasts) => toasts.filter((each) => each !== toast), true);
  }

  clear(): void {
    this.state.setState([], true);
  }
}
