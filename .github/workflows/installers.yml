# Builds each platform's packages, installs them and tries their commands. This workflow has not been run yet.
name: Installers

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      # Temurin brings its own image libraries and needs only an old C library, so its packages suit more systems.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - if: runner.os == 'Windows'
        run: dotnet tool install --global wix --version 5.0.2

      - run: installers/build
      - uses: actions/upload-artifact@v4
        with:
          name: quell-${{ runner.os }}
          path: installers/target/quell*
          if-no-files-found: error

      - name: Try the .deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./installers/target/*.deb
          installers/smoke-test /usr/bin/quell
          sudo apt-get remove -y quell
      - name: Try the .dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach installers/target/*.dmg -mountpoint "$RUNNER_TEMP/dmg"
          cp -R "$RUNNER_TEMP/dmg/Quell.app" /Applications
          installers/smoke-test /Applications/Quell.app/Contents/Resources/quell/bin/quell
      - name: Try the .msi and the checkout's launcher
        if: runner.os == 'Windows'
        shell: cmd
        run: |
          for %%m in (installers\target\*.msi) do start /wait msiexec /i "%%~fm" /qn
          call "%ProgramFiles%\Quell\bin\quell.cmd" demo "%RUNNER_TEMP%\a demo" || exit /b 1
          call .\quell.cmd info "%RUNNER_TEMP%\a demo" || exit /b 1
