// What the window and the Site tab's frame say to each other. They have different origins.
import type { SitePlace } from '../../../shared/ipc/site-preview';

export interface ToFrame {
  /** Where the reader had scrolled to, in the build before. */
  readonly top?: number | undefined;
  /** The paragraph at the cursor. */
  readonly place?: SitePlace | undefined;
}

/** The parts of a key press that the window's shortcuts look at. */
export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

export type FromFrame =
  | { readonly kind: 'loaded'; readonly page: string; readonly title: string }
  | { readonly kind: 'placed' }
  | { readonly kind: 'scrolled'; readonly top: number; readonly section: string }
  | { readonly kind: 'picked'; readonly place: SitePlace }
  | { readonly kind: 'link'; readonly url: string }
  | { readonly kind: 'key'; readonly press: KeyPress };
