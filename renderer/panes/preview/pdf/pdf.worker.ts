// pdf.js parses pages and fonts here, off the thread that typing needs.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
