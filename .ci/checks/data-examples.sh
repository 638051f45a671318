#!/usr/bin/env bash
# Runs the examples that take files, on some that are made here and on tiny hub models, which need no download.
set -euo pipefail
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
tiny=test/fixtures/hub

mkdir -p "$directory"/photos/{wide,tall}
echo text,intent > "$directory/texts.csv"
for number in $(seq 40); do
  printf 'a b a c %s,first\nx y z z %s,last\n' "$number" "$number" >> "$directory/texts.csv"
  cp "$tiny/wide.png" "$directory/photos/wide/$number.png"
  cp "$tiny/tall.jpg" "$directory/photos/tall/$number.jpg"
done

run() { node --import tsx "examples/hub/$1.ts" --pretrained "$tiny/$2" "${@:3}"; }
run intents bert "$directory/texts.csv" intent 'x y z z 99' --out "$directory/intents" | grep -F 'x y z z 99 -> last'
run photos resnet "$directory/photos" "$tiny/tall.jpg" --out "$directory/model" | grep -F 'tall.jpg -> tall'
run search bert 'You can change your PIN at any cash machine.' | grep -F '1.00 You can change'
node --import tsx examples/image-folder.ts "$directory/photos" --epochs 3 --size 16 | tail -n 1 | grep -E '^accuracy=(0\.9|1\.0)'
