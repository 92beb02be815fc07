package org.texgl.sample.fetch;

/** {@link ScalarFetchKernels} defines the result. */
interface FetchKernels {
    /** Fetches each word for these lanes, from the fetcher's present image. It may write on to a vector's end. */
    void fetch(TexelFetcher job, int from, int end);
}
