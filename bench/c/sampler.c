/*
 * texgl's arithmetic for a square, repeating texture whose side is a power of two, as a C programmer would write it for
 * the widest vectors that the processor has. SamplerBenchmark checks that it gives the same bytes.
 *
 * The levels follow each other in one array. Each has one more column and row, which repeat the first.
 */
#include <stdint.h>
#ifdef __aarch64__
#include <arm_neon.h>
#else
#include <immintrin.h>
#endif

#if defined __AVX512BW__
#define BYTES 64
#define FLOOR(x) _mm512_cvt_roundps_epi32(x, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC)
#define SIMD(name) _mm512_##name
#define GATHER(texels, index) _mm512_i32gather_epi32((__m512i)(index), texels, 4)
#define GATHER_PAIRS(texels, index, half)                                                                              \
    _mm512_i32gather_epi64(_mm512_extracti64x4_epi64((__m512i)(index), half), texels, 4)
#define EVENS                                                                                                          \
    { 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30 }
typedef __m512i Register;
#elif defined __AVX2__
#define BYTES 32
#define FLOOR(x) _mm256_cvtps_epi32(_mm256_floor_ps(x))
#define SIMD(name) _mm256_##name
#define GATHER(texels, index) _mm256_i32gather_epi32(texels, (__m256i)(index), 4)
#define GATHER_PAIRS(texels, index, half)                                                                              \
    _mm256_i32gather_epi64((const long long *)(texels), _mm256_extracti128_si256((__m256i)(index), half), 4)
#define EVENS                                                                                                          \
    { 0, 2, 4, 6, 8, 10, 12, 14 }
typedef __m256i Register;
#elif defined __aarch64__
#define BYTES 16
#define FLOOR(x) vcvtmq_s32_f32(x)
#define GATHER(texels, index) gather(texels, (int32x4_t)(index))
#define GATHER_PAIRS(texels, index, half)                                                                              \
    vcombine_s32(vld1_s32((texels) + (index)[2 * (half)]), vld1_s32((texels) + (index)[2 * (half) + 1]))
#define EVENS                                                                                                          \
    { 0, 2, 4, 6 }
#define ROUND(x) vcvtnq_s32_f32(x)
#define MIN(values, limit) vminq_s32((int32x4_t)(values), vdupq_n_s32(limit))

static inline int32x4_t gather(const int *texels, int32x4_t index) {
    return (int32x4_t){texels[index[0]], texels[index[1]], texels[index[2]], texels[index[3]]};
}
#else
#error "this benchmark needs AVX2 or NEON"
#endif

#ifdef SIMD
#define ROUND(x) SIMD(cvtps_epi32)(x)
#define MIN(values, limit) SIMD(min_epi32)((Register)(values), SIMD(set1_epi32)(limit))
#endif

typedef int Ints __attribute__((vector_size(BYTES), aligned(4)));
typedef float Floats __attribute__((vector_size(BYTES), aligned(4)));
typedef uint16_t Shorts __attribute__((vector_size(BYTES)));

enum { LANES = BYTES / 4, LAST_LEVEL = 10, SIDE = 1 << LAST_LEVEL };

static const float ROUNDER = 0x1.8p23f;

/* In 1/256 texel, from the first texel's centre. */
static inline Ints position(Floats coordinate, Ints side) {
    Floats reduced = coordinate - ((coordinate + ROUNDER) - ROUNDER);
    return ((Ints)(reduced * __builtin_convertvector(side << 8, Floats) + ROUNDER) - 128) & ((side << 8) - 1);
}

static inline Ints mix(Ints from, Ints to, Ints fraction) {
    Shorts a = (Shorts)from, b = (Shorts)to, weight = (Shorts)((fraction & 255) | (fraction & 255) << 16);
    Shorts even = ((b & 255) - (a & 255)) * weight + (a << 8) + 128;
    Shorts odd = ((b >> 8) - (a >> 8)) * weight + (a & 0xFF00) + 128;
    return (Ints)(even >> 8 | (odd & 0xFF00));
}

/* One 64-bit load takes a texel and its neighbour. */
static inline void fetch(const int *texels, Ints index, Ints *left, Ints *right) {
    Ints first = (Ints)GATHER_PAIRS(texels, index, 0), second = (Ints)GATHER_PAIRS(texels, index, 1), evens = EVENS;
    *left = __builtin_shuffle(first, second, evens);
    *right = __builtin_shuffle(first, second, evens + 1);
}

static inline Ints filter(const int *texels, Ints start, Ints side, Floats s, Floats t) {
    Ints u = position(s, side), v = position(t, side), index = start + (v >> 8) * (side + 1) + (u >> 8);
    Ints low_left, low_right, high_left, high_right;
    fetch(texels, index, &low_left, &low_right);
    fetch(texels, index + side + 1, &high_left, &high_right);
    return mix(mix(low_left, high_left, v), mix(low_right, high_right, v), u);
}

static inline Ints texel(Floats coordinate) {
    return (Ints)FLOOR((coordinate - ((coordinate + ROUNDER) - ROUNDER)) * (float)SIDE) & (SIDE - 1);
}

/* The count is in samples, and a multiple of the lanes. */
void nearest(const int *texels, int count, const Floats *s, const Floats *t, const Floats *lod, Ints *out) {
    (void)lod;
    for (int i = 0; i < count / LANES; i++)
        out[i] = (Ints)GATHER(texels, texel(t[i]) * (SIDE + 1) + texel(s[i]));
}

void bilinear(const int *texels, int count, const Floats *s, const Floats *t, const Floats *lod, Ints *out) {
    (void)lod;
    for (int i = 0; i < count / LANES; i++)
        out[i] = filter(texels, (Ints){0}, (Ints){0} + SIDE, s[i], t[i]);
}

static inline Ints at_most(Ints values, int limit) {
    return (Ints)MIN(values, limit);
}

static inline Ints start_of(const int starts[16], Ints level) {
    return LANES < 8 ? (Ints)GATHER(starts, level)
                     : __builtin_shuffle(*(Ints *)starts, *(Ints *)(starts + 16 - LANES), level);
}

void trilinear(const int *texels, int count, const Floats *s, const Floats *t, const Floats *lod, Ints *out) {
    int starts[16] = {0};
    for (int level = 0; level < LAST_LEVEL; level++)
        starts[level + 1] = starts[level] + ((SIDE >> level) + 1) * ((SIDE >> level) + 1);

    for (int i = 0; i < count / LANES; i++) {
        Ints fixed = at_most(-at_most(-(Ints)ROUND(lod[i] * 256), 0), LAST_LEVEL << 8);
        Ints near = fixed >> 8, far = at_most(near + 1, LAST_LEVEL);
        out[i] = mix(filter(texels, start_of(starts, near), SIDE >> near, s[i], t[i]),
                     filter(texels, start_of(starts, far), SIDE >> far, s[i], t[i]), fixed);
    }
}
