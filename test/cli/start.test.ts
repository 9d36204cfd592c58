import { expect, test } from 'vitest';
import { downloadElectron, nodeVersionProblem, withProxy } from '../../scripts/download-electron.mjs';
import { scratchFolder } from '../support/scratch';

test('npm start names the versions of Node that can install Electron', () => {
  const versions = ['18.20.0', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter((version) => !nodeVersionProblem(version))).toEqual([
    '20.19.0',
    '22.12.0',
    '24.0.0',
  ]);
});

test("Electron's installer is told to use a proxy only when there is one", () => {
  const proxy = 'http://proxy.example';
  expect(withProxy({})).toEqual({});
  expect(withProxy({ https_proxy: proxy })).toEqual({ https_proxy: proxy, ELECTRON_GET_USE_PROXY: '1' });
  expect(withProxy({ npm_config_proxy: proxy })).toMatchObject({ HTTPS_PROXY: proxy });
});

test('a failed download gives its cause', () => {
  // No request is made: fetch refuses the scheme.
  const installer = `fetch('nothing:').catch((error) => { console.error(error.stack); process.exit(1); });`;
  expect(downloadElectron(scratchFolder({ 'install.js': installer }))).toBe('fetch failed: unknown scheme');
});
