# The Debian packages that each task of ./run needs, and how to get them. Sourced by ./run.
# shellcheck shell=bash disable=SC2034,SC2154

build_packages=(g++ cmake ninja-build libcryptominisat5-dev libboost-dev libboost-program-options-dev
  libhwy-dev libtbb-dev libfmt-dev nlohmann-json3-dev libexpat1-dev zlib1g-dev doctest-dev python3)
lab_packages=(gnuplot-nox time)
pdf_packages=(libpangocairo-1.0-0 fonts-dejavu-core)
python_packages=(python3-dev pybind11-dev python3-numpy)
web_packages=(libcpp-httplib-dev pkgconf)
package_packages=(help2man dpkg-dev file)
test_packages=(cadical minisat cryptominisat qqwing parallel rsync git poppler-utils
  mypy python3-pip python3-venv python3-setuptools python3-wheel chromium chromium-driver python3-selenium)
lint_packages=(clang clang-format shellcheck flake8 mypy python3-selenium eslint node-typescript git)
clang_packages=(clang libclang-rt-dev)

is_installed() { [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$1" 2>/dev/null) == installed ]]; }

need() {
  if ! command -v apt-get >/dev/null; then
    if [[ ! -d $root/build/bin ]]; then
      echo "run: this is not a Debian system; please install the equivalents of: $*" >&2
    fi
    return
  fi
  # One query settles the usual case, so that ./run starts quickly.
  if [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed) -ge $# ]]; then
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    # Another gnuplot package will do, and would conflict with ours.
    if [[ $package == gnuplot-nox ]] && command -v gnuplot >/dev/null; then continue; fi
    is_installed "$package" || missing+=("$package")
  done
  if [[ ${#missing[@]} -eq 0 ]]; then return; fi
  if [[ $EUID -ne 0 ]]; then as_root=(sudo); fi
  echo "run: installing ${missing[*]}" >&2
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  "${apt[@]}" update >&2 </dev/null || true # one unreachable source need not stop the install
  if ! "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >&2 </dev/null; then
    echo "run: as root, please run: apt-get install ${missing[*]}" >&2
    exit 1
  fi
}
