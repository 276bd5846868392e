#!/usr/bin/env bash
# Gradescope runs this once, as root, to make the image. pcat-grade itself needs nothing.
set -euo pipefail
