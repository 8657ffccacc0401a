package org.quell.imaging.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.quell.imaging.internal.ground.VelocityModel;

/** Makes uniform layers of a file's levels, and cuts those with a gradient into thin ones. */
final class VelocityLevels {
    /** The velocity changes by about this share from one thin layer to the next. */
    private static final double STEP = 0.02;

    private static final int MOST_CUTS = 25;
    private static final double LAST_GRADIENT_METRES = 10_000;

    private VelocityLevels() {}

    /** A row of a file. Velocities are in m/s at its top, and gradients in 1/s downwards. A Vs that is not above 0 is none. */
    record Level(int line, double upMetres, double vp, double vpGradient, double vs, double vsGradient) {}

    static VelocityModel model(List<Level> given, List<String> notes) {
        boolean points = false;
        for (int k = 1; k < given.size(); k++) {
            if (given.get(k).upMetres > given.get(k - 1).upMetres) {
                throw new IllegalArgumentException(
                        "line " + given.get(k).line + " is out of order: sort the layers by depth");
            }
            points |= given.get(k).upMetres == given.get(k - 1).upMetres;
        }
        if (points) {
            notes.add("A depth is repeated, so the rows are taken as points with straight lines between them.");
        }
        List<Level> levels = points ? joined(given) : given;
        boolean shear = levels.stream().anyMatch(level -> level.vs > 0);
        List<VelocityModel.Layer> layers = new ArrayList<>();
        for (int k = 0; k < levels.size(); k++) {
            Level level = levels.get(k);
            boolean last = k == levels.size() - 1;
            if (last && (level.vpGradient != 0 || level.vsGradient != 0)) {
                notes.add("The last layer's gradient is followed for 10 km.");
            }
            try {
                cut(level, last ? LAST_GRADIENT_METRES : level.upMetres - levels.get(k + 1).upMetres, shear, layers);
            } catch (IllegalArgumentException refusal) {
                throw new IllegalArgumentException("line " + level.line + ": " + refusal.getMessage(), refusal);
            }
        }
        if (layers.size() > VelocityFile.MOST_LAYERS) {
            throw new IllegalArgumentException("the model has " + layers.size() + " layers, and the limit is "
                    + VelocityFile.MOST_LAYERS + ": average it into thicker ones");
        }
        if (layers.size() > levels.size()) {
            notes.add("Gradients are cut into thin layers, which makes " + layers.size() + " in all.");
        }
        return new VelocityModel(layers);
    }

    private static List<Level> joined(List<Level> points) {
        List<Level> levels = new ArrayList<>();
        for (int k = 0; k + 1 < points.size(); k++) {
            Level top = points.get(k);
            Level bottom = points.get(k + 1);
            double metres = top.upMetres - bottom.upMetres;
            if (metres > 0) {
                levels.add(new Level(
                        top.line,
                        top.upMetres,
                        top.vp,
                        (bottom.vp - top.vp) / metres,
                        top.vs,
                        (bottom.vs - top.vs) / metres));
            }
        }
        levels.add(points.get(points.size() - 1));
        return levels;
    }

    private static void cut(Level level, double metres, boolean shear, List<VelocityModel.Layer> layers) {
        double change = Math.max(
                change(level.vp, level.vpGradient * metres), shear ? change(level.vs, level.vsGradient * metres) : 0);
        int cuts = (int) Math.max(1, Math.min(MOST_CUTS, Math.ceil(change / STEP)));
        for (int k = 0; k < cuts; k++) {
            double from = k * metres / cuts;
            double to = (k + 1) * metres / cuts;
            layers.add(new VelocityModel.Layer(
                    tidy(level.upMetres - from),
                    mean(level.vp + level.vpGradient * from, level.vp + level.vpGradient * to),
                    shear
                            ? OptionalDouble.of(
                                    mean(level.vs + level.vsGradient * from, level.vs + level.vsGradient * to))
                            : OptionalDouble.empty()));
        }
    }

    private static double change(double speed, double gain) {
        if (speed > 0 && speed + gain <= 0) {
            throw new IllegalArgumentException("the gradient takes the velocity below 0");
        }
        return speed > 0 ? Math.abs(Math.log1p(gain / speed)) : 0;
    }

    /** The logarithmic mean, which keeps the vertical travel time. */
    private static double mean(double top, double bottom) {
        return tidy(Math.abs(bottom - top) < 1e-6 ? top : (bottom - top) / Math.log(bottom / top));
    }

    /** Drops the binary dust that a change of unit leaves. */
    private static double tidy(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
