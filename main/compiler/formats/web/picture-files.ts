import type { Picture } from '../../document/model';
import { Slugs } from './names';

const EXTENSIONS = { png: 'png', jpeg: 'jpg' };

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
      file = { name: `${this.folder}/${stem}.${EXTENSIONS[type]}`, bytes, mediaType: `image/${type}` };
      this.files.set(name, file);
    }
    return file.name;
  }

  all(): PictureFile[] {
    return [...this.files.values()];
  }
}
