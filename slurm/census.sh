#!/usr/bin/env bash
# Runs a census, or the survey, as a Slurm job array, followed by a job that merges the shards.
#
#   census.sh FOLDER SHARDS CENSUS-OPTIONS...
#   census.sh FOLDER SHARDS survey -n 8
#   SBATCH_OPTIONS="--cpus-per-task=16 --mem=4G --time=24:00:00" \
#       census.sh run1 64 -n 16 -b 2 --sample 100000000 --seed 1
#
# FOLDER must be visible on every node. The result is FOLDER/result.txt and FOLDER/result.json, and
# --plot draws it, at a path relative to FOLDER. Every shard saves its state there, so a task can be
# requeued, preempted or timed out, and the same command resumes whatever is unfinished.
#
# BENT            the program (default: bent on the PATH)
# SBATCH_OPTIONS  more options for sbatch
set -euo pipefail

fail() {
    echo "census.sh: $*" >&2
    exit 2
}

usage() {
    echo "usage: census.sh FOLDER SHARDS [survey] OPTIONS..." >&2
    exit 2
}

# Sorts the options into `census`, for the shards, and `plot`, for the merge. The former starts with
# the command.
split_options() {
    census=(census) plot=()
    if [[ $1 == survey ]]; then census=(survey) && shift; fi
    while (($#)); do
        case $1 in
        --plot)
            (($# > 1)) || fail "--plot needs a file"
            plot=(--plot "$2")
            shift
            ;;
        --plot=*) plot=("$1") ;;
        --threads | --threads=*) fail "leave out --threads; put --cpus-per-task in SBATCH_OPTIONS" ;;
        --shard | --shard=* | --save | --save=*) fail "leave out ${1%%=*}; the script sets it" ;;
        --format | --format=*) fail "leave out --format; the result comes as text and as JSON" ;;
        --check | -h | --help) fail "$1 would make the shards do nothing" ;;
        *) census+=("$1") ;;
        esac
        shift
    done
}

# An array's indices must be below MaxArraySize, and max_array_tasks may limit their number.
check_array_size() {
    local -i shards=$1
    local configuration size tasks
    configuration=$(scontrol show config 2>/dev/null) || return 0
    size=$(sed -n 's/^MaxArraySize *= *\([0-9][0-9]*\).*/\1/p' <<<"$configuration")
    tasks=$(sed -n 's/.*max_array_tasks=\([0-9][0-9]*\).*/\1/p' <<<"$configuration")
    if [[ $size ]] && ((shards >= size)); then
        fail "this cluster's MaxArraySize is $size, which allows $((size > 0 ? size - 1 : 0)) shards"
    elif [[ $tasks ]] && ((shards > tasks)); then
        fail "this cluster's max_array_tasks allows $tasks shards"
    fi
}

# In the folder: the options must be valid, locks must work, and any state there must be of this very job.
check_job() {
    local bent=$1 state index
    local -i shards=$2
    "$bent" "${census[@]}" ${plot[@]+"${plot[@]}"} --shard "1/$shards" --save shard-1.census --check ||
        fail "nothing was submitted"
    for state in shard-*.census; do
        [[ -e $state ]] || continue
        index=${state//[!0-9]/}
        "$bent" "${census[@]}" --shard "$index/$shards" --save "$state" --check ||
            fail "$PWD holds another job, or one that is running; nothing was submitted"
    done
}

submit() {
    if (($# < 3)) || [[ ! $2 =~ ^[1-9][0-9]{0,6}$ ]]; then usage; fi
    local bent script folder logs array result
    local -i shards=$2
    local -a options census plot
    bent=$(command -v "${BENT:-bent}") || fail "cannot find ${BENT:-bent}"
    bent=$(realpath "$bent") script=$(realpath "$0") folder=$(realpath -m "$1")
    shift 2
    split_options "$@"
    check_array_size "$shards"
    # Slurm expands % anywhere in the path of a log, and drops backslashes.
    [[ $folder != *\\* ]] || fail "Slurm cannot write logs in a folder with a backslash in its name"
    logs=${folder//%/%%}
    mkdir -p "$folder"
    (cd "$folder" && check_job "$bent" "$shards")
    for result in result.txt result.json; do
        if [[ -e $folder/$result ]]; then mv "$folder/$result" "$folder/previous-$result"; fi
    done

    read -r -a options <<<"${SBATCH_OPTIONS:-}"
    options+=(--parsable --requeue --open-mode=append --chdir="$folder")
    array=$(sbatch "${options[@]}" --job-name=bent-shard --array="1-$shards" \
        --output="$logs/shard-%a.log" "$script" --run-shard "$bent" "$shards" "${census[@]}")
    sbatch "${options[@]}" --job-name=bent-merge --output="$logs/merge.log" \
        --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes \
        "$script" --run-merge "$bent" "$shards" ${plot[@]+"${plot[@]}"}
}

# With exec, Slurm's SIGTERM reaches the program, which saves before it stops.
run_shard() {
    local bent=$1
    local -i shards=$2 index=$SLURM_ARRAY_TASK_ID
    shift 2
    exec "$bent" "$@" --shard "$index/$shards" --save "shard-$index.census" \
        --threads "${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}"
}

run_merge() {
    local bent=$1
    local -i shards=$2 index
    local -a files=()
    shift 2
    for ((index = 1; index <= shards; index++)); do files+=("shard-$index.census"); done
    "$bent" merge "${files[@]}" "$@" >.result.txt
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
