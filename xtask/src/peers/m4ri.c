/* Times M4RI's elimination: m4ri ROUTINE ROWS COLUMNS REPEATS < the words of each row.
 * Prints the rank, the total time and the best time, in nanoseconds. */
#include <m4ri/m4ri.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

int main(int argc, char **argv) {
    if (argc != 5) return 2;
    int pluq = atoi(argv[1]);
    mzd_t *matrix = mzd_init(atoi(argv[2]), atoi(argv[3]));
    for (rci_t row = 0; row < matrix->nrows; row++) {
        size_t words = matrix->width;
        if (fread(mzd_row(matrix, row), sizeof(word), words, stdin) != words) return 2;
    }
    long long total = 0, best = -1;
    rci_t rank = 0;
    mzd_t *copy = mzd_init(matrix->nrows, matrix->ncols);
    for (long long repeats = atoll(argv[4]); repeats > 0; repeats--) {
        mzd_copy(copy, matrix);
        long long start = now();
        rank = pluq ? mzd_echelonize_pluq(copy, 0) : mzd_echelonize_m4ri(copy, 0, 0);
        long long taken = now() - start;
        total += taken;
        if (best < 0 || taken < best) best = taken;
    }
    printf("%d %lld %lld\n", rank, total, best);
    return 0;
}
