# Runs a command on a host: on.sh HOST COMMAND... Each host finds its own disk at the same path.
export HOME=/run/disk TMPDIR=/run/disk/tmp
exec ip netns exec "$1" sh -c 'mount --bind "/run/disks/$0" /run/disk && cd /run/disk && exec "$@"' "$@"
