/* Prints the most bit multiply-adds a second that one core does: independent 512-bit GFNI
 * products, each of eight pairs of 8 x 8 matrices, with no loads, stores or sums. */
#include <stdio.h>
#include <time.h>

#define PRODUCT(target) "vgf2p8affineqb $0, %%zmm15, %%zmm14, %%zmm" #target "\n"

int main(void) {
    const long rounds = 10000000;
    double best = 0;
    for (int attempt = 0; attempt < 20; attempt++) {
        clock_t start = clock();
        for (long round = 0; round < rounds; round++) {
            __asm__ volatile(PRODUCT(0) PRODUCT(1) PRODUCT(2) PRODUCT(3)
                             PRODUCT(4) PRODUCT(5) PRODUCT(6) PRODUCT(7)
                             ::: "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7");
        }
        double rate = rounds * 8.0 * 4096 * CLOCKS_PER_SEC / (clock() - start);
        if (rate > best) best = rate;
    }
    printf("%.0f\n", best);
    return 0;
}
