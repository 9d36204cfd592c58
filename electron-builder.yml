appId: org.plaice.editor
productName: Plaice
copyright: Copyright 2026 The Plaice authors
artifactName: plaice-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets/package
icon: assets/icon.png
npmRebuild: false
publish: null

files:
  - LICENSE
  - assets/{epub,sample,templates}/**
  - assets/icon.png
  - dist/{app,compiler,fonts,manual,site,wasm}/**
  - dist/plaice.js
  # It is for the Node that built it, not Electron's.
  - '!dist/compiler/*.bytecode'
extraResources:
  - from: dist/THIRD-PARTY.txt
    to: THIRD-PARTY.txt
  - from: LICENSE
    to: LICENSE.txt

electronFuses:
  # The plaice command is this executable run as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  # Plaice has no cookies, and this would make the system ask for keychain access.
  enableCookieEncryption: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: but
    name: Halibut source
    description: Halibut source
    mimeType: text/x-halibut
    role: Editor
  - ext: plaice
    name: Plaice project
    description: Plaice project
    mimeType: application/x-plaice-project
    role: Editor

linux:
  target: [deb, AppImage, tar.gz]
  # The name plaice belongs to the command.
  executableName: plaice-app
  # The .desktop file takes its name from desktopName in package.json, by which a desktop finds a window's icon.
  syncDesktopName: true
  category: Office
  synopsis: Editor and compiler for software manuals
  maintainer: The Plaice authors
  extraResources:
    - from: assets/package/plaice
      to: bin/plaice
appImage:
  # The default is --no-sandbox.
  executableArgs: []
deb:
  fpm:
    - assets/package/plaice-on-path=/usr/bin/plaice
    - dist/man/plaice.1=/usr/share/man/man1/plaice.1

mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
    - { target: zip, arch: [arm64, x64] }
  category: public.app-category.developer-tools
  extraResources:
    - from: assets/package/plaice
      to: bin/plaice

win:
  target:
    - { target: nsis, arch: [x64, arm64] }
    - { target: zip, arch: [x64, arm64] }
  extraResources:
    - from: assets/package/plaice.cmd
      to: bin/plaice.cmd
nsis:
  oneClick: false
  # File associations need an install for the whole machine.
  perMachine: true
