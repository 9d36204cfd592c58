export type { PictureHeader as PictureFacts } from '../pictures/header';
export { inspectPicture } from '../pictures/inspect';
