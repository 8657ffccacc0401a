# shellcheck shell=bash disable=SC2154
# The tar.gz and, where dpkg-deb is installed, the .deb. Part of installers/build.

add_shell_launcher

share=$image/share
install -Dm644 installers/linux/quell.desktop "$share/applications/quell.desktop"
install -Dm644 installers/linux/quell.xml "$share/mime/packages/quell.xml"
for icon in "$work"/icons/*.png; do
  size=$(basename "$icon" .png)
  install -Dm644 "$icon" "$share/icons/hicolor/${size}x$size/apps/quell.png"
  install -Dm644 "$icon" "$share/icons/hicolor/${size}x$size/mimetypes/application-x-quell-project.png"
done
install -m755 installers/linux/add-to-desktop "$image"
tar -C "$work" --owner=0 --group=0 --numeric-owner -czf "$out/quell-$version-linux-$(uname -m).tar.gz" "quell-$version"

if ! command -v dpkg-deb >/dev/null; then
  echo "installers/build: dpkg-deb was not found, so there is no .deb" >&2
  return
fi

# It needs no scripts: the desktop's own triggers register its menu entry, file type and icons, and remove them.
deb=$work/deb
mkdir -p "$deb"/{DEBIAN,usr/bin,usr/lib}
rm "$image/add-to-desktop"
mv "$share" "$deb/usr"
mv "$image" "$deb/usr/lib/quell"
ln -s ../lib/quell/bin/quell "$deb/usr/bin/quell"
install -Dm644 installers/notices/THIRD-PARTY.txt "$deb/usr/share/doc/quell/copyright"
ln -s ../../../lib/quell/legal "$deb/usr/share/doc/quell/legal"

architecture=$(dpkg --print-architecture)
depends=$(installers/linux/depends "$deb/usr/lib/quell")
sed -e "s/@VERSION@/$version/; s/@ARCHITECTURE@/$architecture/; s/@DEPENDS@/$depends/" \
  -e "s/@SIZE@/$(du -sk "$deb/usr" | cut -f1)/" installers/linux/control >"$deb/DEBIAN/control"
(cd "$deb" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
dpkg-deb --root-owner-group -Zxz -z2 --build "$deb" "$out/quell_${version}_$architecture.deb" >/dev/null
