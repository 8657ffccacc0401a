package org.quell.imaging.internal.ground;

import java.util.List;
import java.util.OptionalDouble;
import org.quell.internal.Numbers;

/**
 * Flat layers, from the top down. The first also fills all that lies above it, and the last all below.
 */
public record VelocityModel(List<Layer> layers) {
    private static final double SLOWEST = 20;
    private static final double FASTEST = 20_000;

    /** The two body waves. */
    public enum Wave {
        P,
        S
    }

    /**
     * A layer of uniform velocity.
     *
     * @param topUpMetres the elevation of its top in the stations' frame, so negative below the datum
     */
    public record Layer(double topUpMetres, double pMetresPerSecond, OptionalDouble sMetresPerSecond) {
        public Layer {
            if (!Double.isFinite(topUpMetres)) {
                throw new IllegalArgumentException("a layer's top must be a number");
            }
            requireSpeed("Vp", pMetresPerSecond);
            sMetresPerSecond.ifPresent(speed -> requireSpeed("Vs", speed));
            if (sMetresPerSecond.orElse(0) >= pMetresPerSecond) {
                throw new IllegalArgumentException(
                        "Vs must be below Vp, " + Numbers.format(pMetresPerSecond, 6) + " m/s");
            }
        }

        /** The wave's velocity. An S wave must have one. */
        public double metresPerSecond(Wave wave) {
            return wave == Wave.P ? pMetresPerSecond : sMetresPerSecond.orElseThrow();
        }
    }

    public VelocityModel {
        layers = List.copyOf(layers);
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("a velocity model needs a layer");
        }
        for (int k = 1; k < layers.size(); k++) {
            if (layers.get(k).topUpMetres >= layers.get(k - 1).topUpMetres) {
                throw new IllegalArgumentException("layer " + (k + 1) + " must begin below layer " + k);
            }
            if (layers.get(k).sMetresPerSecond.isPresent()
                    != layers.get(0).sMetresPerSecond.isPresent()) {
                throw new IllegalArgumentException("give Vs for every layer or for none");
            }
        }
    }

    /** The same velocities everywhere. */
    public static VelocityModel uniform(double pMetresPerSecond, OptionalDouble sMetresPerSecond) {
        return new VelocityModel(List.of(new Layer(0, pMetresPerSecond, sMetresPerSecond)));
    }

    public boolean hasS() {
        return layers.get(0).sMetresPerSecond.isPresent();
    }

    /** The first arrival's travel time between two elevations that lie some way apart, head waves included. */
    public double travelSeconds(Wave wave, double fromUpMetres, double toUpMetres, double offsetMetres) {
        return new Rays(this, wave, fromUpMetres, toUpMetres).seconds(offsetMetres);
    }

    private static void requireSpeed(String name, double metresPerSecond) {
        if (!(metresPerSecond >= SLOWEST && metresPerSecond <= FASTEST)) {
            throw new IllegalArgumentException(name + " must be from 20 to 20000 m/s"
                    + (metresPerSecond > 0 && metresPerSecond < SLOWEST ? ", not in km/s" : ""));
        }
    }
}
