#!/bin/sh
# Includes run one way: no folder of src/ includes one that comes after it here.
set -eu
later='base input number table syntax eval rows cli '
status=0
for layer in $later; do
    later=${later#* }
    for other in $later; do
        ! grep -rn "#include \"$other/" "src/$layer" || status=1
    done
done
exit $status
