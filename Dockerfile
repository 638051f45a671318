# The test suite with its GPU tests, or with `--target runtime` only the tensorhelm command. See docs/guides/gpu.md.
# CUDA comes from TensorFlow's own wheels and the driver from `docker run --gpus`, so no CUDA base image is needed.
FROM node:22.20.0-bookworm-slim AS base

# Debian keeps only the newest build of each package, so a pinned version would soon fail to install.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates procps python3 python3-venv tini \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner=node --group=node /app /data

USER 1000:1000
WORKDIR /app
ENV HOME=/home/node \
    NVIDIA_DRIVER_CAPABILITIES=compute,utility \
    PIP_NO_CACHE_DIR=1
EXPOSE 7470
ENTRYPOINT ["tini", "--", "bash", "/app/scripts/container/entrypoint.sh"]
COPY --chown=1000:1000 package.json package-lock.json .npmrc ./


FROM base AS environment
COPY --chown=1000:1000 scripts/setup.mjs scripts/
RUN node scripts/setup.mjs --npm-only && rm -rf ~/.npm

# The environment is the largest layer, so it depends on nothing but the files that define it.
COPY --chown=1000:1000 py/bootstrap.py py/requirements.txt py/requirements-cuda.txt py/
COPY --chown=1000:1000 py/tensorhelm/base/system py/tensorhelm/base/system/
COPY --chown=1000:1000 py/tensorhelm/base/urls.py py/tensorhelm/base/
COPY --chown=1000:1000 ts/common ts/common/
COPY --chown=1000:1000 ts/sidecar/cuda.ts ts/sidecar/environment.ts ts/sidecar/interpreter.ts ts/sidecar/
COPY --chown=1000:1000 ts/sidecar/cache ts/sidecar/cache/
COPY --chown=1000:1000 scripts/container/build-environment.mjs scripts/container/
# 0 makes a CPU image.
ARG CUDA=1
ENV TENSORHELM_CUDA=${CUDA}
RUN node --import tsx scripts/container/build-environment.mjs


FROM environment AS build
COPY --chown=1000:1000 . .
RUN node scripts/build.mjs


FROM base AS runtime
RUN npm ci --ignore-scripts --omit=dev --no-audit --no-fund && rm -rf ~/.npm
ARG CUDA=1
ENV TENSORHELM_CUDA=${CUDA}
COPY --from=environment --chown=1000:1000 /home/node/.cache /home/node/.cache/
COPY --from=build --chown=1000:1000 /app/dist dist/
COPY --chown=1000:1000 py/*.py py/*.txt py/
COPY --chown=1000:1000 py/tensorhelm py/tensorhelm/
COPY --chown=1000:1000 scripts/container/entrypoint.sh scripts/container/require-gpu.mjs scripts/container/
RUN node dist/cli/main.js setup --all
WORKDIR /data
CMD ["--help"]


FROM build AS test
RUN node scripts/setup.mjs --tools && node dist/cli/main.js setup --all
WORKDIR /data
CMD ["test"]
