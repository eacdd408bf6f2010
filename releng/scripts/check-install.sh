#!/bin/sh
# Checks the archives as a new user meets them: read-only, outside the checkout, with an empty home.
# It needs a display of its own, because it presses keys.
set -eu

root=$(cd "$(dirname "$0")/../.." && pwd)
dist=$root/target/dist
scratch=$(mktemp -d)
workbench=
finish() {
  [ -z "$workbench" ] || { kill -- "-$workbench" 2>/dev/null && sleep 2; } || true
  chmod -R u+w "$scratch"
  rm -rf "$scratch"
}
trap finish EXIT

fail() {
  echo "check-install: $*" >&2
  cat "$scratch/workbench.log" "$HOME/procura-workspace/.metadata/.log" >&2 2>/dev/null || true
  exit 1
}

# Tries a command once a second, for up to two minutes.
await() {
  what=$1
  shift
  for _ in $(seq 120); do
    if "$@" >/dev/null 2>&1; then return 0; fi
    sleep 1
  done
  fail "gave up waiting until $what"
}

for archive in windows-x86_64.zip:win32.x86_64 macos-aarch64.tar.gz:macosx.aarch64 \
  macos-x86_64.tar.gz:macosx.x86_64 linux-x86_64.tar.gz:linux.x86_64; do
  file=$dist/procura-${archive%:*}
  case $file in *.zip) jar -tf "$file" ;; *) tar -tzf "$file" ;; esac >"$scratch/listing"
  natives=$(sed -n 's,.*/org\.procura\.solver\.\(.*\)_9.*,\1,p' "$scratch/listing")
  [ "$natives" = "${archive#*:}" ] || fail "$file has SCIP for: $natives"
  # shellcheck disable=SC2013
  for bundle in $(sed -n 's,^procura/plugins/\([^/_]*\)_[0-9].*,\1,p' "$scratch/listing" | sort -u); do
    case $bundle in
      org.eclipse.* | org.procura.* | org.osgi.* | org.apache.* | jakarta.*) ;;
      *) grep -qF "\`$bundle\`" "$root/THIRD-PARTY.md" || fail "THIRD-PARTY.md does not list $bundle" ;;
    esac
  done
done

install="$scratch/programmi è/procura"
mkdir -p "${install%/*}" "$scratch/home"
tar -xzf "$dist/procura-linux-x86_64.tar.gz" -C "${install%/*}"
chmod -R a-w "${install%/*}"
cd "$scratch"
XAUTHORITY=${XAUTHORITY:-$HOME/.Xauthority}
HOME=$scratch/home
export HOME XAUTHORITY
unset XDG_CACHE_HOME PROCURA_WORKSPACE PROCURA_LAUNCHER
# Root ignores permissions unless it gives up that power.
user=
[ "$(id -u)" != 0 ] || user="setpriv --bounding-set=-dac_override"

$user "$install/procura" solve "$install/samples/unical/unical.procura" --gap 1e-6 >summary
grep -q '454,081.95' summary || fail "the command line gave: $(cat summary)"

# Each of these loads libraries that a solve does not.
starter=$scratch/starter.procura
$user "$install/procura" export "$install/samples/starter/starter.procura" tables.xlsx
$user "$install/procura" import tables.xlsx "$starter"
$user "$install/procura" solve "$starter" >summary
$user "$install/procura" report "$starter"
$user "$install/procura" history "$root/tests/downloads/price-shift-jis.csv" --kind price --calendar flat --column '#4' --zone Asia/Tokyo >summary 2>&1 ||
  fail "a file in another code page gave: $(cat summary)"
git init -q .
$user "$install/procura" git-setup

# shellcheck disable=SC2086
setsid $user "$install/procura" >workbench.log 2>&1 &
workbench=$!
await "the workbench opens" xdotool search --onlyvisible --name '^Procura ?$'
result=$HOME/procura-workspace/Samples/unical/unical.procura-result
solve() { xdotool search --onlyvisible --name '^Procura ?$' windowfocus key F5 && test -f "$result"; }
await "the workbench has solved the sample" solve
[ "$(cd "$HOME/procura-workspace/Samples" && echo *)" = "$(cd "$install/samples" && echo *)" ] || fail "the samples differ"
grep -q 'objective="454[01]' "$result" || fail "the workbench gave: $(grep objective "$result")"

# The first solve has had Java save its classes, and the next one takes them.
# Under a path like this one, Java saves only those of the boot path.
saved() { test -f "$HOME"/.cache/procura/classes/*/classes.jsa; }
await "the classes are saved" saved
PROCURA_JAVA_OPTIONS=-Xlog:class+load:file=loaded $user "$install/procura" solve "$starter" --json >summary
grep -q 'org.eclipse.emf.ecore.EObject source: shared objects file' loaded || fail "the saved classes were not used"
[ "$(head -c 1 summary)" = '{' ] || fail "with saved classes, the command line gave: $(cat summary)"
! grep -s '^!ENTRY [^ ]* 4' "$HOME/procura-workspace/.metadata/.log" || fail "the workbench logged an error"
echo "check-install: the Linux archive solves the sample on the command line and in the workbench"
