# Makes the version manager's shim in $0 print where the real program is.
# Shims.ANSWERING lists the tools that have a case of their own.
exec 2>/dev/null
case ${0##*/} in
rustc)
  echo "$("$0" --print sysroot ||
    "$0" "+$("${0%/*}/rustup" toolchain list | sed 's/ .*//; 1q')" --print sysroot)/bin/rustc"
  ;;
go)
  echo "$("$0" env GOROOT)/bin/go"
  ;;
node)
  "$0" -p process.execPath
  ;;
java)
  "$0" -XshowSettings:properties -version 2>&1 | sed -n 's,.*java.home = \(.*\),\1/bin/java,p'
  ;;
javac)
  "$0" -J-XshowSettings:properties -version 2>&1 | sed -n 's,.*java.home = \(.*\),\1/bin/javac,p'
  ;;
*)
  asdf which "${0##*/}" || mise which "${0##*/}" ||
    command -v "$("$0" -v 2>&1 | sed -n 's/^COLLECT_GCC=//p')"
  ;;
esac
