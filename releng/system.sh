# What the project's scripts need of the system. Sourced; everything goes to standard error.

fail() {
  echo "skerry: $1" >&2
  exit 1
}

has() {
  command -v "$1" >/dev/null 2>&1
}

# install WHAT DEBIAN-PACKAGES FEDORA-PACKAGES ARCH-PACKAGES
install() {
  if has apt-get; then
    recipe="apt-get update && DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 install -y --no-install-recommends $2"
  elif has dnf; then
    recipe="dnf install -y $3"
  elif has pacman; then
    recipe="pacman -S --needed --noconfirm $4"
  else
    fail "$1 is missing. Install it with your package manager; Debian calls it: $2"
  fi
  if [ "$(id -u)" = 0 ]; then
    as_root=
  elif has sudo && sudo -n true 2>/dev/null; then
    as_root="sudo -n"
  else
    fail "$1 is missing. Install it with: sudo sh -c '$recipe'"
  fi
  echo "skerry: installing $1" >&2
  $as_root sh -c "$recipe" >&2 </dev/null || fail "could not install $1. The command was: $recipe"
}

need_jdk() {
  javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
  has "$javac" || fail "a JDK, 17 or newer, is needed. On Debian: sudo apt-get install default-jdk"
  found=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${found:-0}" -ge 17 ] || fail "JDK 17 or newer is needed, but $javac is older. Set JAVA_HOME."
}

need_gtk() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q 'libgtk-3\.so' ||
    install GTK "libgtk-3-0 fonts-dejavu-core" "gtk3 dejavu-sans-fonts" "gtk3 ttf-dejavu"
}

need_xvfb() {
  { has xvfb-run && has xauth; } ||
    install Xvfb "xvfb xauth fonts-dejavu-core" "xorg-x11-server-Xvfb xorg-x11-xauth" "xorg-server-xvfb xorg-xauth"
}

has_display() {
  [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}
