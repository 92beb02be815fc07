/*
 * texgl's batch sampler: it textures arrays of fragments without drawing them.
 *
 * Each fragment goes through every enabled texture unit of the current context, with that unit's parameters and
 * environment, as if it had been rasterized. All units get the same coordinates. With no complete texture enabled,
 * the fragments come back unchanged.
 *
 * Each array has `count` elements. Only `s` and `colors` are required: a null coordinate, level or slope array stands
 * for zeros, and null `fragments` for opaque white. A colour is 0xAABBGGRR, the bytes R, G, B, A in memory. `colors`
 * may be the same array as `fragments`.
 *
 * A negative count, or a null `s` or `colors`, is GL_INVALID_VALUE. A call between glBegin and glEnd is
 * GL_INVALID_OPERATION. The calls are not compiled into display lists.
 */
#ifndef TEXGL_H
#define TEXGL_H

#if defined _WIN32 && !defined _WIN64
#define TEXGL_CALL __stdcall
#else
#define TEXGL_CALL
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Takes each fragment's level of detail outright, before the texture's bias and limits. */
void TEXGL_CALL texglSample(int count, const float *s, const float *t, const float *r, const float *lod,
                            const unsigned int *fragments, unsigned int *colors);

/* Derives the level of detail, and the direction of anisotropy, from the change of s, t and r per pixel. */
void TEXGL_CALL texglSampleGrad(int count, const float *s, const float *t, const float *r, const float *dsdx,
                                const float *dtdx, const float *drdx, const float *dsdy, const float *dtdy,
                                const float *drdy, const unsigned int *fragments, unsigned int *colors);

/*
 * The same two with four floats, R, G, B and A, for each fragment and colour. Every texture is filtered in floats, at
 * its own precision, and nothing is clamped to [0, 1].
 */
void TEXGL_CALL texglSampleFloat(int count, const float *s, const float *t, const float *r, const float *lod,
                                 const float *fragments, float *colors);

void TEXGL_CALL texglSampleGradFloat(int count, const float *s, const float *t, const float *r, const float *dsdx,
                                     const float *dtdx, const float *drdx, const float *dsdy, const float *dtdy,
                                     const float *drdy, const float *fragments, float *colors);

/*
 * Reads the texture that the active unit has bound to `target`, of any kind, as a shader's textureLod would. It need
 * not be enabled, and no environment or depth comparison applies. `texels` takes four floats for each look-up, or four
 * ints if the texture holds integers. An incomplete texture is GL_INVALID_OPERATION.
 *
 * An array's layer is its last coordinate. For a buffer or multisample texture the coordinates count texels, as
 * texelFetch's do, and `lod` is the sample's number.
 */
void TEXGL_CALL texglLookUp(unsigned int target, int count, const float *s, const float *t, const float *r,
                            const float *lod, void *texels);

/* The same for the active unit's GL_TEXTURE_CUBE_MAP_ARRAY, with the number of each look-up's cube. */
void TEXGL_CALL texglLookUpCubes(int count, const float *s, const float *t, const float *r, const float *cube,
                                 const float *lod, void *texels);

/*
 * As a shader's textureGather: gives one channel, from 0 for red to 3 for alpha, of the four texels that a linear
 * filter would blend at the base level. Their order is upper left, upper right, lower right, lower left. The target is
 * two-dimensional or a cube map, or an array of either; `cube` is only for an array of cube maps.
 */
void TEXGL_CALL texglGather(unsigned int target, int count, const float *s, const float *t, const float *r,
                            const float *cube, int channel, void *texels);

#ifdef __cplusplus
}
#endif

#endif
