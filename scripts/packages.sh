# shellcheck shell=bash disable=SC2154 # setup.sh sets root
# Part of setup.sh: gets Debian packages. They are installed if this user may do that, and
# otherwise unpacked into the build folder.

unpacked=$root/build/packages

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# get_packages PACKAGE...: gets the packages that are missing, or names them and exits.
get_packages() {
  local package missing=()
  for package in $(not_installed "$@"); do
    [[ -e $unpacked/done/$package ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  # Standard input may hold the user's graphs, so nothing here may read it.
  if install_packages "${missing[@]}" >&2 </dev/null; then return 0; fi
  if ((EUID != 0)) && unpack_packages "${missing[@]}" >&2 </dev/null; then
    use_unpacked
    return 0
  fi
  echo "Could not get them. As root, run: apt-get install ${missing[*]}" >&2
  exit 4
}

# not_installed PACKAGE...: prints those that no installed package is, or provides.
not_installed() {
  dpkg-query --show --showformat='${db:Status-Status} ${Package} ${Provides}\n' | awk -F '[ ,]' -v wanted="$*" '
    $1 == "installed" { for (i = 2; i <= NF; ++i) present[$i] }
    END { for (i = 1; i <= split(wanted, name, " "); ++i) if (!(name[i] in present)) print name[i] }'
}

# Asks without a prompt, since a refused sudo command is reported to a cluster's administrators.
may_sudo() {
  command -v sudo >/dev/null && { [[ " $(id -Gn) " =~ \ (sudo|admin|wheel)\  ]] || sudo -nl &>/dev/null; }
}

install_packages() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  if ((EUID != 0)); then
    may_sudo || return 1
    apt=(sudo "${apt[@]}")
  fi
  echo "Installing: $*"
  "${apt[@]}" update || true
  "${apt[@]}" install -y --no-install-recommends "$@"
}

unpack_packages() (
  echo "Unpacking into $unpacked, for want of root: $*"
  mkdir -p "$unpacked"/{done,apt/lists/partial,apt/debs} && cd "$unpacked/apt/debs" || return
  exec 9>../lock
  lock
  # The system's package lists may be old or absent, so these are lists of our own.
  apt=(apt-get -qq -o "Dir::State::Lists=$unpacked/apt/lists" -o "Dir::Cache=$unpacked/apt")
  "${apt[@]}" update 2>../update.log || cat ../update.log
  plan=$("${apt[@]}" --simulate install --no-install-recommends "$@") || return

  # "Inst NAME [" would be an upgrade. A second C library must not come before the system's own.
  wanted=()
  while read -r action package version _; do
    if [[ $action == Inst && $version == \(* && ! -e $unpacked/done/$package ]]; then
      wanted+=("$package")
    fi
  done <<<"$plan"
  rm -f ./*.deb
  if ((${#wanted[@]} > 0)); then
    "${apt[@]}" download "${wanted[@]}" || return
    for file in ./*.deb; do dpkg -x "$file" "$unpacked" || return; done
    rm ./*.deb
  fi
  relocate_unpacked
  cd "$unpacked/done" && touch -- "$@" "${wanted[@]}"
)

# Does what dpkg would have, for packages that expect to be under /usr.
relocate_unpacked() {
  local file target triplet
  triplet=$(multiarch)
  mkdir -p "$unpacked"/usr/{bin,"lib/$triplet"}
  # A -dev package refers to its shared library, which the system may have already.
  cp -sn /usr/lib/"$triplet"/*.so.* "$unpacked/usr/lib/$triplet" 2>/dev/null
  find "$unpacked" -xtype l -print0 | while IFS= read -r -d '' file; do
    target=$(readlink "$file")
    if [[ $target == /* && -e $unpacked$target ]]; then
      ln -sfn "$unpacked$target" "$file"
    elif target=$(realpath -sm "${file%/*}/$target") && [[ -e ${target#"$unpacked"} ]]; then
      ln -sfn "${target#"$unpacked"}" "$file"
    fi
  done
  for file in "$unpacked"/usr/{"lib/$triplet",lib,share}/pkgconfig/*.pc; do
    replace_in "$file" =/usr/ "=${unpacked// /\\ }/usr/"
    replace_in "$file" $'=/usr\n' "=${unpacked// /\\ }/usr"$'\n'
  done
  # Some of the C library's files are linker scripts. Without their folder, names are searched for.
  for file in "$unpacked/usr/lib/$triplet"/lib{c.so,m.so,m.a}; do replace_in "$file" "/usr/lib/$triplet/" ''; done
}

# replace_in FILE OLD NEW, if it is a plain file of text.
replace_in() {
  local text
  [[ -f $1 && ! -L $1 ]] && grep -qI . "$1" || return 0
  text=$(<"$1")$'\n'
  printf '%s' "${text//"$2"/"$3"}" >"$1"
}

multiarch() { echo "$(uname -m)-linux-gnu"; }

# Lets the shell, the compiler, CMake and the loader find what was unpacked.
use_unpacked() {
  local usr=$unpacked/usr triplet headers
  [[ -d $usr && :$PATH: != *:"$usr/bin":* ]] || return 0
  triplet=$(multiarch)
  local libraries=$usr/lib/$triplet:$unpacked/lib/$triplet:$usr/lib
  export PATH=$usr/bin:$PATH
  export CMAKE_PREFIX_PATH=$usr${CMAKE_PREFIX_PATH:+:$CMAKE_PREFIX_PATH}
  export PKG_CONFIG_PATH=$usr/lib/$triplet/pkgconfig:$usr/share/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
  export LIBRARY_PATH=$libraries${LIBRARY_PATH:+:$LIBRARY_PATH}
  export LD_LIBRARY_PATH=$libraries${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
  export PYTHONPATH=$usr/lib/python3/dist-packages${PYTHONPATH:+:$PYTHONPATH}
  # Last in the search, since the C++ library's headers must come before the C library's.
  printf -v headers -- '-idirafter %q ' "$usr/include/$triplet" "$usr/include"
  export CFLAGS=$headers${CFLAGS:-} CXXFLAGS=$headers${CXXFLAGS:-}
  # The program must also run outside these scripts. The old kind of run path covers the libraries
  # that its libraries need.
  export LD_RUN_PATH=$libraries LDFLAGS="-Wl,--disable-new-dtags ${LDFLAGS:-}"
}

# A conda environment that was made for something else, as for Sage, may bring a compiler and a
# pkg-config that cannot see Debian's libraries. Only these scripts leave it, and not the user's shell.
leave_conda() {
  [[ ${CONDA_PREFIX:-} ]] || return 0
  local name folder folders kept=''
  for name in {C,CPP,CXX,LD}FLAGS CC CXX AR LD CMAKE_PREFIX_PATH PKG_CONFIG_PATH; do
    if [[ ${!name:-} == *"$CONDA_PREFIX"* || ${!name:-} == *-conda-* ]]; then unset "$name"; fi
  done
  IFS=: read -ra folders <<<"$PATH"
  for folder in "${folders[@]}"; do
    [[ $folder == "$CONDA_PREFIX"/* ]] || kept+=:$folder
  done
  PATH=${kept#:}
}
