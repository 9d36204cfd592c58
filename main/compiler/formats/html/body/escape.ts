export { escapeText } from '../../web/escape';
