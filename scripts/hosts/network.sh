# Sourced by run.sh, inside its namespaces. Joins the hosts to a switch, and gives each a disk with the package installed.
set -euo pipefail
mount -t tmpfs hosts /run
mkdir /run/disk
echo '127.0.0.1 localhost' > /run/hosts
ip netns add switch
ip -n switch link add name switch up type bridge

for entry in laptop=10.0.0.2 gpu-box=10.0.0.3 gpu-0=10.0.0.10 gpu-1=10.0.0.11; do
  host=${entry%=*} address=${entry#*=}
  ip netns add "$host"
  ip -n switch link add name "$host" up master switch type veth peer name eth0 netns "$host"
  ip -n "$host" address add "$address/24" dev eth0
  ip -n "$host" link set dev eth0 up
  ip -n "$host" link set dev lo up
  echo "$address $host" >> /run/hosts
  mkdir -p "/run/disks/$host"/{tmp,node_modules/.bin}
  ln -s "$PWD" "/run/disks/$host/node_modules/tensorhelm"
  ln -s ../tensorhelm/dist/cli/main.js "/run/disks/$host/node_modules/.bin/tensorhelm"
done
mount --bind /run/hosts /etc/hosts
[[ ! -e /etc/resolv.conf ]] || mount --bind /dev/null /etc/resolv.conf

unset "${!TENSORHELM_SERVER@}" TENSORHELM_CLIENT_KEY TF_CONFIG XDG_CONFIG_HOME no_proxy NO_PROXY HTTP_PROXY HTTPS_PROXY
export XDG_CACHE_HOME=${XDG_CACHE_HOME:-$HOME/.cache} TENSORHELM_OFFLINE=1 npm_config_offline=true npm_config_update_notifier=false
# Many clusters name a proxy for the web, through which their own traffic must not go. Nothing listens at this one.
export http_proxy=http://laptop:3128 https_proxy=http://laptop:3128
