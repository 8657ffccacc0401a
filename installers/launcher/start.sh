# shellcheck shell=bash disable=SC2154
# Starts Java for a launcher that has set $java, $jars (the folder of quell.jar, lib/ and fx/) and $archives (a folder
# for the class archive). It needs bash 3.2.

launcher=$(dirname "${BASH_SOURCE[0]}")
class_path="$jars/quell.jar:$jars/lib/*"
options=("@$launcher/common.options" --module-path "$jars/fx" -cp "$class_path")

# Touching fresh memory 4 kB at a time can take a third of a command. Java warns if the system has no huge pages.
huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
if [[ -r $huge_pages && $(<"$huge_pages") != *"[never]"* ]]; then options+=(-XX:+UseTransparentHugePages); fi

# Where the locale is C or is not installed, Java cannot open a file whose name is not ASCII.
if [[ $OSTYPE == linux* && $(locale charmap 2>&1) =~ ANSI_X3.4|locale: ]]; then export LC_ALL=C.UTF-8; fi

has_display() {
  [[ $OSTYPE != linux* || -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]
}

# A command is a plain word that names no file. Anything else opens the window.
opens_window() {
  [[ $# == 0 || -e $1 || ! $1 =~ ^([a-z]+|-h|--help|-V|--version)$ ]]
}

# Classes load faster from an archive. Java starts without one too, and ignores one that another Java made.
archive_classes() {
  local work=$archives/rehearsal-$$
  mkdir -p "$work" || return 0
  touch "$archives/commands-rehearsed"
  if has_display; then touch "$archives/window-rehearsed"; fi
  local dump=(-Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/classes.jsa")
  {
    "$@" "$java" "${options[@]}" -XX:DumpLoadedClassList="$work/classes" org.quell.app.Rehearsal "$work" &&
      {
        # Java 17 cannot archive modules from a path with a space or an accent, so there JavaFX is left out.
        "$@" "$java" "${options[@]}" "${dump[@]}" ||
          "$@" "$java" --add-modules=jdk.incubator.vector -cp "$class_path" "${dump[@]}"
      } &&
      # One without the window's classes must not replace one with them.
      if has_display || [[ ! -e $archives/classes.jsa ]]; then mv -f "$work/classes.jsa" "$archives"; fi
  } >"$archives/archive.log" 2>&1 </dev/null || true
  rm -rf "$work"
}

# Of several starts at once, only the one that creates the mark makes the archive.
archive_once() {
  [[ -e $archives/$1 ]] && return
  (
    trap '' HUP
    umask 077
    mkdir -p "$archives" && (set -C && : >"$archives/$1") && archive_classes nice -n 19
  ) >/dev/null 2>&1 </dev/null &
}

# The JVM announces the vector module on every start and has no switch for that.
without_incubator_notice() {
  trap '' INT TERM
  while IFS= read -r line; do
    [[ $line == "WARNING: Using incubator modules"* ]] && break
    printf '%s\n' "$line"
  done
  exec cat
}

start() {
  if opens_window "$@"; then
    # The window's own classes can be listed only where there is a display.
    if has_display; then archive_once window-rehearsed; fi
    options+=("@$launcher/window.options")
    if [[ $OSTYPE == linux* ]]; then options+=("@$launcher/linux-window.options"); fi
    if [[ $OSTYPE == darwin* ]]; then options+=(-Xdock:name=Quell); fi
    if [[ -e $jars/quell.icns ]]; then options+=(-Xdock:icon="$jars/quell.icns"); fi
  else
    if [[ ! -e $archives/classes.jsa ]]; then DISPLAY='' WAYLAND_DISPLAY='' archive_once commands-rehearsed; fi
    options+=("@$launcher/command.options")
  fi
  if [[ -e $archives/classes.jsa ]]; then options+=(-XX:SharedArchiveFile="$archives/classes.jsa" '-Xlog:cds*=off'); fi
  if [[ ${1:-} == process ]]; then options+=("@$launcher/process.options"); fi
  if [[ -t 2 ]]; then options+=(-Dquell.terminal=true); fi
  local extra
  read -r -a extra <<<"${QUELL_JAVA_OPTIONS:-}"
  exec "$java" "${options[@]}" ${extra[@]+"${extra[@]}"} org.quell.app.Main "$@" 2> >(without_incubator_notice >&2)
}
