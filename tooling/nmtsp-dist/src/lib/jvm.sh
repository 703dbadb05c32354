# shellcheck shell=sh
# Finds and starts the JVM, for the archive's bin/nmtsp and for the checkout's ./nmtsp.

refuse() {
  printf 'nmtsp: %s\n' "$1" >&2
  exit 2
}

# Java decodes arguments and file names by the locale, and no flag overrides that. So UTF-8 takes the
# place of ASCII, which is also what a locale that is not installed falls back to.
leave_ascii() {
  if command -v locale >/dev/null; then
    case $(locale charmap 2>&1) in *ANSI_X3.4* | *ASCII* | *'Cannot set'*) ;; *) return 0 ;; esac
    utf8=$(locale -a 2>/dev/null | sed -n '/^C\.[Uu][Tt][Ff]-*8$/p; /^en_US\.[Uu][Tt][Ff]-*8$/p' | sed -n 1p) || utf8=
  else
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) utf8= ;; *) return 0 ;; esac
  fi
  export LC_ALL="${utf8:-C.UTF-8}"
}

# Sets $collector to the flag for the serial collector, or to nothing if the user's options name a
# collector or a file that may: a JVM refuses two.
choose_collector() {
  collector=-XX:+UseSerialGC
  case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *Use*GC* | *[\ \"\']@* | *-XX:Flags=* | *-XX:VMOptionsFile=*) collector= ;;
  esac
}

# Sets $java to a JVM of version 17 or later, and settles its locale and its collector.
find_java() {
  leave_ascii
  choose_collector
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || refuse "JAVA_HOME is '$JAVA_HOME', which has no bin/java; it must name Java 17 or later"
  else
    java=$(command -v java) || refuse "no Java found; install Java 17 or later, or set JAVA_HOME"
  fi

  # Reading the release file saves starting a JVM. A wrapper script has none, and must be asked.
  java_file=$(readlink -f "$java" 2>/dev/null) || java_file=$java
  java_version=
  if [ -r "${java_file%/bin/java}/release" ]; then
    java_version=$(sed -n 's/^JAVA_VERSION="\([^"]*\)".*/\1/p' "${java_file%/bin/java}/release")
  fi
  if [ -z "$java_version" ]; then
    java_version=$("$java" -version 2>&1 | sed -n 's/^[a-z]* version "\([^"]*\)".*/\1/p') || true
  fi
  java_major=${java_version%%[!0-9]*}
  [ -n "$java_major" ] || refuse "'$java -version' gives no version; set JAVA_HOME to Java 17 or later"
  [ "$java_major" -ge 17 ] || refuse "$java is Java $java_version; set JAVA_HOME to Java 17 or later"
}

# Sets $compiler for a default solve, from the file that the launcher names in $compiler_flags. If the
# instance is small and the time limit allows at most 4 s of processor time, no code is optimised.
choose_compiler() {
  compiler= limit=0 previous= bytes=0
  case " $* " in *" --algorithm"[\ =]*) return 0 ;; *" solve "*) ;; *) return 0 ;; esac
  compiler=$(sed '/^#/d' "$compiler_flags")
  for word; do
    case $previous/$word in
      --time-limit/*) limit=$word ;;
      */--time-limit=*) limit=${word#*=} ;;
      solve/*.gz | solve/*.xlsx) ;;
      solve/*) [ ! -f "$word" ] || bytes=$( (wc -c <"$word") 2>/dev/null) || bytes=0 ;;
    esac
    previous=$word
  done
  case $limit in 0 | *[!0-9.]*) return 0 ;; esac
  if awk -v s="$limit" -v bytes="$bytes" -v cores="$(nproc 2>/dev/null || echo 4)" \
    'BEGIN { exit !(s * cores <= 4 && bytes > 0 && bytes <= 100000) }' 2>/dev/null; then
    compiler=-XX:TieredStopAtLevel=1
  fi
}

# Becomes the JVM. JAVA_OPTS follows the defaults, and so overrides them.
run_java() {
  choose_compiler "$@"
  set -f
  # The JVM logs to standard output, for example about a class-data archive of another JVM.
  # shellcheck disable=SC2086
  exec "$java" $collector $compiler -XX:MaxRAMPercentage=60 -Xlog:disable ${JAVA_OPTS:-} "$@"
}
