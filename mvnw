#!/bin/sh
# Runs the Maven version that Tycho needs. Any installed Maven fetches it once,
# from whatever repository that Maven is set up to use.
set -eu
. "$(dirname "$0")/releng/system.sh"
version=3.9.16
dists="${MAVEN_USER_HOME:-$HOME/.m2}/dists"
if [ ! -x "$dists/apache-maven-$version/bin/mvn" ]; then
  has mvn || install Maven maven maven maven
  mkdir -p "$dists"
  # Unpacked aside, so that an interrupted download is not taken for a whole one.
  draft=$(mktemp -d "$dists/draft.XXXXXX")
  (cd "$draft" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 &&
    tar -xzf "apache-maven-$version-bin.tar.gz" && mv "apache-maven-$version" "$dists/")
  rm -r "$draft"
fi
exec "$dists/apache-maven-$version/bin/mvn" "$@"
