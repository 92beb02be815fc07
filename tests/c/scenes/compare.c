/* compare OURS THEIRS: checks that two files of scenes agree as a rule, and lists those that are far apart. */
#include "scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TOLERANCE = 6, PIXELS = WIDTH * HEIGHT };

/* The specification leaves the level of detail, anisotropy and lines some freedom, so a few scenes may be less alike.
 */
static const double USUAL_SHARE = 0.98, LEAST_SHARE = 0.9, MOST_EXCEPTIONS = 0.03;

static double share_alike(const Scene *ours, const Scene *theirs) {
    int alike = 0;
    for (int i = 0; i < PIXELS; i++) {
        bool near = true;
        for (int c = 0; c < 4; c++)
            near &= abs(ours->pixels[i][c] - theirs->pixels[i][c]) <= TOLERANCE;
        alike += near;
    }
    return (double)alike / PIXELS;
}

int main(int count, char **arguments) {
    static Scene ours, theirs;
    FILE *first = count == 3 ? fopen(arguments[1], "rb") : NULL, *second = first ? fopen(arguments[2], "rb") : NULL;
    int scenes = 0, differing = 0;
    double total = 0;
    for (; second && fread(&ours, sizeof ours, 1, first) == 1; scenes++) {
        if (fread(&theirs, sizeof theirs, 1, second) != 1 || strcmp(ours.features, theirs.features) != 0)
            return 1;
        double share = share_alike(&ours, &theirs);
        total += share;
        differing += share < USUAL_SHARE;
        if (share < LEAST_SHARE)
            printf("%.1f%% alike in %s\n", 100 * share, ours.features);
    }
    fprintf(stderr, "%d of %d scenes agree with Mesa, and %.2f%% of all pixels\n", scenes - differing, scenes,
            100 * total / scenes);
    return scenes == 0 || differing > 1 + MOST_EXCEPTIONS * scenes;
}
