package org.texgl.sample.fetch;

/** {@link ScalarFetchKernels} defines the result. Both methods may write on to a vector's end. */
interface FetchKernels {
    /** Fetches each word for these lanes, from the fetcher's present image. */
    void fetch(TexelFetcher job, int from, int end);

    /** The same for lanes whose texels lie far apart. If they are mixed, each reads an image of its own. */
    void fetchScattered(TexelFetcher job, int from, int end, boolean areMixed);
}
