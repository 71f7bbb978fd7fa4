# What the commands of the manual find around them. ManualSession runs this in an empty directory.
#   ROOT  the checkout        BOX   a directory for the results, which holds the repository "shop"
#   JAVA  the java to start   HOME  an empty directory

cp -r "$ROOT/corpus" .
mkdir ~/rendez
ln -s "$PWD/corpus" ~/rendez
export GIT_CONFIG_GLOBAL=~/.gitconfig
printf '[user]\nname = test\nemail = test@example.invalid\n' > ~/.gitconfig
git -C "$BOX/shop" branch -M main
work=$PWD

coproc SERVER {
  exec "$JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-Drendez.root=$ROOT" rendez.cli.CommandServer "$BOX"
}
exec 7>&"${SERVER[1]}" 8<&"${SERVER[0]}"

rendez() {
  printf '%s\0' "$@" $budget > "$BOX/arguments"
  echo >&7
  read -r status <&8 || return 99
  cat "$BOX/out"
  cat "$BOX/err" >&2
  return "$status"
}
./rendez() { rendez "$@"; }

# Gives a page a fresh directory. Most get a small shop in "src", with a slowing change not yet committed.
page() {
  find "$work" -mindepth 1 -maxdepth 1 ! -name corpus -exec rm -rf {} +
  case $1 in
    docs/first-session.md) ;;
    README.md)
      cp -r corpus/measured/interlocking src
      git init -q -b main && git add src && git commit -qm base
      sed -i -e '22{h;d}' -e '23{s/^/   /;G}' src/interlocking.adb
      ;;
    docs/importing.md)
      local recorded=$ROOT/cli/src/test/resources/imports
      cp -r "$recorded/shop" src
      cp "$recorded/perf-lines.txt.gz" perf.txt
      cp "$recorded/gcov-json/store.gcov.json.gz" gcov.json
      cp "$recorded/stacks.folded" main.folded
      cp "$recorded/callgrind.out.gz" callgrind.out
      ;;
    docs/profiling.md) cp -r corpus/computing/flight_recorder src ;;
    docs/sources.md)
      printf 'procedure Broken is\nbegin\n   if Ready loop\n      null;\n   end if;\nend Broken;\n' > broken.adb
      printf 'PROC broken ()\n  SEQ\n     SKIP\n:\n' > broken.occ
      ;;
    *) cp -a "$BOX/shop/." . ;;
  esac
}

set +e -o pipefail
