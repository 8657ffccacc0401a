# shellcheck shell=bash disable=SC2154
# The .msi. Part of installers/build. It has not been run on Windows.

command -v wix >/dev/null || fail "WiX was not found: dotnet tool install --global wix --version 5.0.2"

cp installers/launcher/options.cmd "$image/launcher"
cp installers/launcher/quell.cmd "$image/bin"
installers/smoke-test "$image/bin/quell.cmd"

# Quell.exe opens the window with no console, and gets a project's name without cmd.exe reading its & or %.
# It cannot read options from files, so they are built into it. It expands $APPDIR itself.
# shellcheck disable=SC2016
java_options=(--java-options '--module-path=$APPDIR/fx')
while read -r option; do
  java_options+=(--java-options "$option")
done < <(grep -hvE '^(#|$)' installers/launcher/{common,window}.options)

MSYS2_ARG_CONV_EXCL='*' "${jdk}jpackage" --type app-image --name Quell --app-version "$version" --dest "$work/msi" \
  --description Quell --vendor 'The Quell authors' --icon "$work/icons/quell.ico" --runtime-image "$image/runtime" \
  --input "$image/app" --main-jar quell.jar --main-class org.quell.app.Main "${java_options[@]}"
cp -R "$image"/{bin,launcher,legal} "$work/msi/Quell"

wix build installers/windows/quell.wxs -arch x64 -pdbtype none -d Version="$version" \
  -d Image="$(cygpath -aw "$work/msi/Quell")" -d Icon="$(cygpath -aw "$work/icons/quell.ico")" \
  -o "$out/quell-$version-windows-x64.msi"
