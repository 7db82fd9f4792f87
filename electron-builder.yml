appId: app.spindle.planner
productName: Spindle
artifactName: spindle-${version}-${os}-${arch}.${ext}
directories:
  buildResources: resources/icons
# The build inlines every library, and there are no native modules.
files:
  - out/{main,preload,renderer}/**
  - LICENSE
  - '!node_modules'
npmRebuild: false
# Spindle is offline, and does not update itself.
publish: null
electronLanguages: [en-US, en]
fileAssociations:
  - ext: spindle
    name: Spindle project
    description: Spindle project
    mimeType: application/x-spindle-project
    role: Editor
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true
win:
  target: [nsis, zip]
nsis:
  oneClick: false
  # The file association is registered for the whole machine.
  perMachine: true
  allowToChangeInstallationDirectory: true
mac:
  category: public.app-category.productivity
  minimumSystemVersion: '13.0'
  target:
    - target: dmg
      arch: [arm64, x64]
linux:
  category: Science
  # `spindle` is the command line.
  executableName: spindle-desktop
  # The dock finds the icon by package.json's desktopName.
  syncDesktopName: true
  synopsis: Capacity planner for disk arrays
  maintainer: The Spindle maintainers
  target: [deb, AppImage, tar.gz]
appImage:
  # The default is --no-sandbox.
  executableArgs: []
deb:
  # The defaults leave out ALSA and GBM. On Ubuntu 24.04, plain libasound2 can bring in a stand-in that lacks symbols.
  depends:
    - libasound2t64 | libasound2
    - libatspi2.0-0
    - libgbm1
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libsecret-1-0
    - libuuid1
    - libxss1
    - libxtst6
    - xdg-utils
