appId: org.basesurge.app
productName: Basesurge
copyright: The Basesurge contributors
artifactName: basesurge-${version}-${os}-${arch}.${ext}
icon: build/icon.png
publish: null

# Everything is bundled but better-sqlite3, whose Node-API addons need no rebuild for Electron.
npmRebuild: false
files:
  - out/app/**
  - LICENSE
  - build/icon.png
  # Named here rather than made a dependency, so that installing the command line does without it.
  - from: node_modules/better-sqlite3
    to: node_modules/better-sqlite3
    filter: [package.json, LICENSE, lib/**, 'prebuilds/${platform}-${arch}.node']
asar:
  smartUnpack: false
asarUnpack: '**/*.node'

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature without which an Apple silicon Mac starts nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: basesurge
    name: Basesurge scenario
    description: Basesurge scenario
    mimeType: application/x-basesurge

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.business

linux:
  target: [AppImage, deb, tar.gz]
  # `basesurge` is the command line's name.
  executableName: basesurge-desktop
  category: Office
  maintainer: The Basesurge contributors
  synopsis: Order planning with a regular and an express supplier
  syncDesktopName: true
appImage:
  # The default is --no-sandbox.
  executableArgs: []
