# Prints a landscape of 63 x 63 quads as a Wavefront file.
BEGIN {
    for (i = 0; i < 4096; i++) print "v", i % 64, int(i / 64), 4 * sin(i % 64 / 3) * cos(i / 200)
    for (i = 1; i < 4032; i++) if (i % 64) print "f", i, i + 1, i + 65, i + 64
}
