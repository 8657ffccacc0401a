package org.quell.imaging.internal.ground;

import java.util.List;

/**
 * The rays between two elevations of a layered model.
 *
 * <p>The first arrival at the offset X takes T = p X + Σ h √(1/v² − p²), summed over the thicknesses h that the ray
 * crosses at the speeds v. For the direct wave, Newton's method finds the slowness p that reaches X. For a head wave,
 * p is that of the guiding layer, and X must pass the critical offset. The least T is taken.
 */
final class Rays {
    private static final int MOST_ITERATIONS = 100;
    private static final double TOLERANCE_METRES = 1e-7;

    private final List<VelocityModel.Layer> layers;
    private final double[] speeds;
    private final double low;
    private final double high;

    Rays(VelocityModel model, VelocityModel.Wave wave, double oneUpMetres, double otherUpMetres) {
        layers = model.layers();
        speeds = layers.stream()
                .mapToDouble(layer -> layer.metresPerSecond(wave))
                .toArray();
        low = Math.min(oneUpMetres, otherUpMetres);
        high = Math.max(oneUpMetres, otherUpMetres);
    }

    double seconds(double offsetMetres) {
        double first = direct(offsetMetres);
        for (int k = 0; k < speeds.length; k++) {
            // A fast layer guides a wave along its top from below, and along its bottom from above.
            if (top(k) <= low) {
                first = Math.min(first, head(k, top(k), offsetMetres));
            } else if (bottom(k) >= high) {
                first = Math.min(first, head(k, bottom(k), offsetMetres));
            }
        }
        return first;
    }

    private double direct(double offset) {
        double fastest = 0;
        for (int k = 0; k < speeds.length; k++) {
            boolean crossed = low == high ? bottom(k) <= low && low <= top(k) : thickness(k, low, high) > 0;
            fastest = crossed ? Math.max(fastest, speeds[k]) : fastest;
        }
        if (low == high) {
            return offset / fastest;
        }
        // The offset is concave in the tangent of the ray's angle in the fastest layer, so Newton's steps never
        // overshoot.
        double tangent = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double reach = 0;
            double slope = 0;
            for (int k = 0; k < speeds.length; k++) {
                double thickness = thickness(k, low, high);
                if (thickness > 0) {
                    double ratio = speeds[k] / fastest;
                    double root = Math.sqrt(1 + (1 - ratio * ratio) * tangent * tangent);
                    reach += thickness * ratio * tangent / root;
                    slope += thickness * ratio / (root * root * root);
                }
            }
            if (offset - reach < TOLERANCE_METRES) {
                break;
            }
            tangent += (offset - reach) / slope;
        }
        double slowness = tangent / Math.hypot(1, tangent) / fastest;
        double seconds = slowness * offset;
        for (int k = 0; k < speeds.length; k++) {
            seconds += thickness(k, low, high) * vertical(k, slowness);
        }
        return seconds;
    }

    /** Infinite if the layer is not the fastest on the way, or the offset is less than the critical one. */
    private double head(int guide, double boundary, double offset) {
        double slowness = 1 / speeds[guide];
        double seconds = slowness * offset;
        double critical = 0;
        for (int k = 0; k < speeds.length; k++) {
            double legs = thickness(k, low, boundary) + thickness(k, high, boundary);
            if (legs > 0) {
                if (speeds[k] >= speeds[guide]) {
                    return Double.POSITIVE_INFINITY;
                }
                seconds += legs * vertical(k, slowness);
                critical += legs * slowness / vertical(k, slowness);
                if (critical > offset) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return seconds;
    }

    private double vertical(int layer, double slowness) {
        return Math.sqrt(Math.max(0, 1 / (speeds[layer] * speeds[layer]) - slowness * slowness));
    }

    private double thickness(int layer, double one, double other) {
        return Math.max(0, Math.min(top(layer), Math.max(one, other)) - Math.max(bottom(layer), Math.min(one, other)));
    }

    private double top(int layer) {
        return layer == 0 ? Double.POSITIVE_INFINITY : layers.get(layer).topUpMetres();
    }

    private double bottom(int layer) {
        return layer == speeds.length - 1
                ? Double.NEGATIVE_INFINITY
                : layers.get(layer + 1).topUpMetres();
    }
}
