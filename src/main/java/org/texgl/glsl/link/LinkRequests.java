package org.texgl.glsl.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texgl.fragment.state.Varying;

/** What the API has asked of a program's next link. */
public final class LinkRequests {
    public static final int MOST_SEPARATE = 4;
    public static final int MOST_INTERLEAVED = Varying.MOST_CAPTURED;

    public final Map<String, Integer> attributeLocations = new HashMap<>();
    public final Map<String, Integer> outputLocations = new HashMap<>();
    public final Map<String, Integer> outputIndices = new HashMap<>();
    public List<String> captured = List.of();
    public boolean capturesSeparately;

    /** Equal for equal requests, and never changed. */
    public List<?> snapshot() {
        return List.of(
                Map.copyOf(attributeLocations),
                Map.copyOf(outputLocations),
                Map.copyOf(outputIndices),
                List.copyOf(captured),
                capturesSeparately);
    }
}
