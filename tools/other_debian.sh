#!/usr/bin/env bash
# Run a command (default: make test) on another Debian release: by default 13 from 12, and 12 from 13.
# The system is built once with debootstrap, takes 3 GB and is kept in CHROOT. RELEASE picks any other.
set -euo pipefail
cd "$(dirname "$0")/.."
((EUID == 0)) || exec sudo --preserve-env=CHROOT,RELEASE "$0" "$@"

release=${RELEASE:-$(grep -q bookworm /etc/os-release && echo trixie || echo bookworm)}
root=${CHROOT:-/var/tmp/variogrid-$release}
if [[ ! -x $root/usr/bin/make ]]; then
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap; }
    # The script of sid serves every release, also those that are newer than this debootstrap.
    debootstrap --variant=minbase --include=make,ca-certificates "$release" "$root" "" sid
fi
# The way to the network, the certificates that this machine trusts, and how it checks the dates of packages.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [[ ! -f $file ]] || cp --dereference "$file" "$root$file"
done
apt-config dump Acquire::Check-Date Acquire::Check-Valid-Until >"$root/etc/apt/apt.conf.d/99dates"

mkdir -p "$root/src"
find "$root/src" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cT - | tar -xC "$root/src"

(($#)) || set -- make test
# The mounts are private to this command, and go when it ends.
unshare --mount sh -c 'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" &&
    exec chroot "$0" env -C /src PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 "$@"' "$root" "$@"
