#!/usr/bin/env bash
# Runs a census as a Slurm job array, followed by a job that merges the shards.
#
#   census.sh FOLDER SHARDS CENSUS-OPTIONS...
#   census.sh run1 64 -n 16 -b 2 --sample 100000000 --seed 1
#
# FOLDER must be visible on every node. The result is FOLDER/result.txt and FOLDER/result.json.
# Every shard saves its state there, so a task can be requeued, preempted or timed out, and the
# same command resumes whatever is unfinished.
#
# BENT            the program (default: bent on the PATH)
# SBATCH_OPTIONS  more options for sbatch, such as "--cpus-per-task=16 --time=24:00:00"
set -euo pipefail

usage() {
    echo "usage: census.sh FOLDER SHARDS CENSUS-OPTIONS..." >&2
    exit 2
}

submit() {
    (($# >= 3)) && [[ $2 =~ ^[1-9][0-9]*$ ]] || usage
    local bent folder array
    local -i shards=$2
    local -a options
    bent=$(command -v "${BENT:-bent}") || { echo "census.sh: cannot find ${BENT:-bent}" >&2; exit 2; }
    bent=$(realpath "$bent")
    mkdir -p "$1"
    folder=$(realpath "$1")
    shift 2
    read -r -a options <<<"${SBATCH_OPTIONS:-}"
    options+=(--parsable --requeue --open-mode=append --chdir="$folder")

    array=$(sbatch "${options[@]}" --job-name=bent-shard --array="1-$shards" --output=shard-%a.log \
        "$(realpath "$0")" --run-shard "$bent" "$shards" "$@")
    sbatch "${options[@]}" --job-name=bent-merge --output=merge.log \
        --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes \
        "$(realpath "$0")" --run-merge "$bent" "$shards"
}

# With exec, Slurm's SIGTERM reaches the program, which saves before it stops.
run_shard() {
    local bent=$1
    local -i shards=$2 index=$SLURM_ARRAY_TASK_ID
    shift 2
    exec "$bent" census "$@" --shard "$index/$shards" --save "shard-$index.census" \
        --threads "${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}"
}

run_merge() {
    local bent=$1
    local -i shards=$2 index
    local -a files=()
    for ((index = 1; index <= shards; index++)); do files+=("shard-$index.census"); done
    "$bent" merge "${files[@]}" >.result.txt
    "$bent" merge "${files[@]}" --format json >.result.json
    mv .result.txt result.txt
    mv .result.json result.json
}

case ${1:-} in
--run-shard) shift && run_shard "$@" ;;
--run-merge) shift && run_merge "$@" ;;
-*) usage ;;
*) submit "$@" ;;
esac
