# shellcheck shell=bash disable=SC2154
# The .dmg. Part of installers/build. It has not been run on macOS.

cp "$work/icons/quell.icns" "$image/app"
add_shell_launcher

bundle=$work/dmg/Quell.app
mkdir -p "$work/dmg"
osacompile -o "$bundle" installers/macos/Quell.applescript
rm -f "$bundle"/Contents/Resources/{droplet.icns,Assets.car}
cp "$work/icons/quell.icns" "$bundle/Contents/Resources"
mv "$image" "$bundle/Contents/Resources/quell"
sed "s/@VERSION@/$version/" installers/macos/Info.plist >"$bundle/Contents/Info.plist"

# Signed with no identity: enough for Apple silicon to run it, but not for Gatekeeper to trust a download.
codesign --force --sign - "$bundle"
ln -s /Applications "$work/dmg/Applications"
hdiutil create -quiet -volname Quell -srcfolder "$work/dmg" -format UDZO "$out/quell-$version-macos-$(uname -m).dmg"
