// Packages on the fallback Electron. Where that is in use, electron-builder cannot download its helper tools either.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'electron-builder';
import { getConfig } from 'app-builder-lib/out/util/config/config.js';
import { ELECTRON_LIBRARIES, ROOT, runOrExit } from '../install.mjs';

const UNPACKED = 'release/linux-unpacked';

/** Makes the unpacked app, with a version and a notice that say what it is. */
export async function packTestBuild(electron) {
  const { version, description } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const config = await getConfig(ROOT, null, null);
  const notice = `This is a test build. It runs on Electron ${electron.version}, which is old and gets no security fixes. Do not distribute it.`;
  // Electron 25 does not have this fuse.
  delete config.electronFuses.grantFileProtocolExtraPrivileges;
  const testVersion = `${version}-test-build`;
  const configFile = 'release/test-build.json';
  write(
    configFile,
    JSON.stringify({
      ...config,
      electronDist: electron.folder,
      electronVersion: electron.version,
      extraMetadata: { version: testVersion },
    }),
  );
  await build({ dir: true, publish: 'never', config: configFile });
  // The fallback's loader, which starts a checkout, has no place in a package.
  fs.rmSync(join(UNPACKED, 'resources/app'), { recursive: true, force: true });
  write(join(UNPACKED, 'TEST-BUILD.txt'), `${notice}\n`);
  return { config, description, notice, version: testVersion };
}

/** Wraps the unpacked app with the system's own tools. */
export function wrapTestBuild(testBuild) {
  const stem = `plaice-${testBuild.version}-linux-x64`;
  runOrExit('tar', [
    '-czf',
    `release/${stem}.tar.gz`,
    '-C',
    'release',
    `--transform=s,^linux-unpacked,${stem},`,
    'linux-unpacked',
  ]);
  console.log(`Made release/${stem}.tar.gz`);
  if (fs.existsSync('/usr/bin/dpkg-deb')) makeDeb(testBuild, `release/${stem}.deb`);
  console.log(`No AppImage was made: that needs tools which could not be downloaded.\n${testBuild.notice}`);
}

function makeDeb({ config, description, notice, version }, file) {
  const root = 'release/deb';
  const { linux, fileAssociations, productName } = config;
  const home = `opt/${productName}`;
  fs.rmSync(root, { recursive: true, force: true });
  const copies = [
    [UNPACKED, home],
    ['assets/icon.svg', `usr/share/icons/hicolor/scalable/apps/${linux.executableName}.svg`],
    ...config.deb.fpm.map((mapping) => mapping.split('=')),
  ];
  for (const [from, to] of copies) fs.cpSync(from, join(root, to), { recursive: true });
  fs.chmodSync(join(root, home, 'chrome-sandbox'), 0o4755);
  write(
    join(root, `usr/share/applications/${linux.executableName}.desktop`),
    `[Desktop Entry]
Type=Application
Name=${productName} (test build)
Comment=${linux.synopsis}
Exec=/${home}/${linux.executableName} %F
Icon=${linux.executableName}
StartupWMClass=${linux.executableName}
Categories=${linux.category};
MimeType=${fileAssociations.map(({ mimeType }) => `${mimeType};`).join('')}
`,
  );
  const types = fileAssociations.map(
    ({ ext, description, mimeType }) =>
      `<mime-type type="${mimeType}"><comment>${description}</comment><glob pattern="*.${ext}"/></mime-type>\n`,
  );
  write(
    join(root, `usr/share/mime/packages/${linux.executableName}.xml`),
    `<?xml version="1.0"?>\n<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">\n${types.join('')}</mime-info>\n`,
  );
  write(
    join(root, 'DEBIAN/control'),
    `Package: plaice
Version: ${version.replaceAll('-', '~')}
Architecture: amd64
Section: text
Priority: optional
Maintainer: ${linux.maintainer}
Depends: ${ELECTRON_LIBRARIES.join(', ')}
Description: ${description}
 ${notice}
`,
  );
  runOrExit('dpkg-deb', ['--root-owner-group', '-Zgzip', '--build', root, file]);
  fs.rmSync(root, { recursive: true });
}

function write(path, text) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text);
}
