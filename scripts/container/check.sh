#!/usr/bin/env bash
# Builds the Dockerfile's two images with buildah, and tests each as its own user, with no network. It needs root.
# See docs/guides/gpu.md.
set -euo pipefail
usage="Usage: $0 [--stand-in] [--mock-gpu FOLDER] [--stage runtime|test] [AVA_ARGUMENTS...]"
stand_in='' mock='' stages='runtime test' kind=cpu cuda=0
while [[ $# -gt 0 ]]; do
  case "$1" in
    --stand-in) stand_in=localhost/tensorhelm-stand-in ;;
    --mock-gpu) mock="$(cd "${2:?$usage}" && pwd)" kind=cuda cuda=1 && shift ;;
    --stage) stages="${2:?$usage}" && shift ;;
    --help) echo "$usage" && exit ;;
    *) break ;;
  esac
  shift
done
cd "$(dirname "$0")/../.."

export BUILDAH_ISOLATION=chroot
work="$(mktemp -d)"
chmod 755 "$work"
container=''
trap 'rm -rf "$work"; [[ -z "$container" ]] || buildah rm "$container" >/dev/null' EXIT

# This machine's indexes, proxies and certificates are mounted while the image is built, so none of them stays in it.
write_settings() {
  local index
  index="${PIP_INDEX_URL:-$(python3 -m pip config get global.index-url 2>/dev/null || true)}"
  printf '%s\n' '[global]' 'cert = /run/ca.crt' 'timeout = 180' ${index:+"index-url = $index"} >"$work/pip.conf"
  printf '%s\n' 'cafile=/run/ca.crt' "registry=$(npm config get registry)" >"$work/npmrc"
  { apt-config dump Acquire::http Acquire::https && echo 'Acquire::https::CaInfo "/run/ca.crt";'; } >"$work/apt.conf"
  cp "${SSL_CERT_FILE:-/etc/ssl/certs/ca-certificates.crt}" "$work/ca.crt"
  chmod 644 "$work"/*
}

# build STAGE
build() {
  local image="localhost/tensorhelm-$kind-$1" layers=true
  # That driver would keep a whole copy of the image for each layer.
  [[ "$(buildah info --format '{{.store.GraphDriverName}}')" != vfs ]] || layers=false
  buildah build --layers="$layers" --force-rm ${stand_in:+--from "$stand_in" --pull-never} \
    --volume "$work/pip.conf:/etc/pip.conf:ro" --volume "$work/npmrc:/usr/local/etc/npmrc:ro" \
    --volume "$work/apt.conf:/etc/apt/apt.conf:ro" --volume "$work/ca.crt:/run/ca.crt:ro" \
    --build-arg "CUDA=$cuda" --target "$1" --tag "$image" .
  buildah images --noheading --format '{{.Name}}: {{.Size}}' "$image"
}

# open STAGE: what follows runs in a new container of that image.
open() {
  [[ -z "$container" ]] || buildah rm "$container" >/dev/null
  container="$(buildah from --pull-never "localhost/tensorhelm-$kind-$1")"
  read -ra entrypoint <<<"$(buildah inspect --format '{{range .OCIv1.Config.Entrypoint}}{{.}} {{end}}' "$container")"
}

# Like `docker run --network none`. Under chroot, tini is not the first process.
run_options=(--env TINI_SUBREAPER=1)
run() {
  unshare --net bash -c 'ip link set lo up && exec "$@"' - \
    buildah run "${run_options[@]}" "$container" -- "$@"
}

refuses_without_gpu() {
  local output
  if output="$(run "${entrypoint[@]}" "$@" 2>&1)"; then echo "\"$*\" passed without a GPU." >&2 && exit 1; fi
  grep -A2 'no GPU is usable' <<<"$output"
}

# The pretend driver is compiled here, since the image has no compiler, from the headers in the image's wheels.
add_mock_gpu() {
  local packages variables name
  packages="$(echo "$(buildah mount "$container")"/home/node/.cache/tensorhelm/env-*/lib/python3*/site-packages)"
  printf '#!/usr/bin/env bash\necho %q\n' "$packages" >"$work/python" && chmod +x "$work/python"
  variables="$("$mock/build" "$work/python" "$work/driver")"
  for name in LD_LIBRARY_PATH XLA_FLAGS; do run_options+=(--env "$name=$(eval "$variables" && echo "${!name}")"); done
  run_options+=(--env TENSORHELM_TEST_GPU=mock --volume "$work/driver:$work/driver:ro")
}

check_runtime() {
  [[ -z "$mock" ]] || refuses_without_gpu serve
  buildah copy --quiet "$container" scripts/container/offline.mjs /app/scripts/container/
  buildah copy --quiet "$container" test/fixtures /fixtures
  run env CUDA_VISIBLE_DEVICES=-1 TENSORHELM_OFFLINE=1 node /app/scripts/container/offline.mjs "${entrypoint[@]}"
}

check_test() {
  if [[ -n "$mock" ]]; then
    refuses_without_gpu test
    add_mock_gpu
    set -- --timeout 20m test/gpu/mock.test.ts "$@"
  fi
  run "${entrypoint[@]}" test "$@"
}

if [[ -n "$stand_in" ]] && ! buildah inspect --type image "$stand_in" &>/dev/null; then
  bash scripts/container/stand-in.sh "$stand_in"
fi
write_settings
for stage in $stages; do
  build "$stage"
  open "$stage"
  "check_$stage" "$@"
done
