import { join } from 'node:path';

/** Where the bundles are: dist/app. */
export const BUNDLE_FOLDER = __dirname;
export const MANUAL_FOLDER = join(BUNDLE_FOLDER, '../manual');
export const ICON = join(BUNDLE_FOLDER, 'icon.png');

export const SCHEME = 'plaice';
export const APP_PAGE = `${SCHEME}://app/index.html`;
export const MANUAL_PAGE = `${SCHEME}://manual/index.html`;
