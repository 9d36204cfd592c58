export { digest } from './sheet/digests';
