import type { Picture } from '../../document/model';
import { PICTURE_TYPES } from '../../pictures/header';
import { Slugs } from './names';

export interface PictureFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly mediaType: string;
}

/** Collects the pictures that an output shows, under names that need no escaping and tell their true type. */
export class PictureFiles {
  private readonly files = new Map<string, PictureFile>();
  private readonly slugs = new Slugs();

  constructor(private readonly folder: string) {}

  pathOf({ name, type, bytes }: Picture): string {
    let file = this.files.get(name);
    if (!file) {
      const stem = this.slugs.unique(name.replace(/\.\w+$/, ''), 'picture');
      const { extensions, mediaType } = PICTURE_TYPES[type];
      file = { name: `${this.folder}/${stem}.${extensions[0]}`, bytes, mediaType };
      this.files.set(name, file);
    }
    return file.name;
  }

  all(): PictureFile[] {
    return [...this.files.values()];
  }
}
