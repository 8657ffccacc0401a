package org.quell.viewer.internal.plot;

import java.util.Arrays;
import java.util.List;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Figure;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.figure.Layer;
import org.quell.viewer.internal.figure.Panel;
import org.quell.viewer.internal.figure.Series;

/** Velocity against depth. */
public final class VelocityFigure {
    private static final double UNIFORM_METRES = 1000;

    private VelocityFigure() {}

    public static Figure of(VelocityModel model) {
        List<VelocityModel.Layer> layers = model.layers();
        double top = layers.get(0).topUpMetres();
        double last = layers.get(layers.size() - 1).topUpMetres();
        double bottom = last - (last < top ? 0.15 * (top - last) : UNIFORM_METRES);
        // Each layer has a point at its top and one at its bottom.
        Series up = Series.of(
                2 * layers.size(),
                i -> (i + 1) / 2 < layers.size() ? layers.get((i + 1) / 2).topUpMetres() : bottom);
        List<Layer> lines = Arrays.stream(VelocityModel.Wave.values())
                .filter(wave -> wave == VelocityModel.Wave.P || model.hasS())
                .<Layer>map(wave -> new Layer.Line(
                        wave == VelocityModel.Wave.P ? "Vp" : "Vs",
                        Series.of(up.size(), i -> layers.get(i / 2).metresPerSecond(wave)),
                        up,
                        ink(wave)))
                .toList();
        double fastest = layers.stream()
                .mapToDouble(VelocityModel.Layer::pMetresPerSecond)
                .max()
                .orElseThrow();
        return Figure.of(new Panel(
                "", Axis.linear("Velocity", "m/s", 0, 1.1 * fastest), Axis.linear("z, up", "m", bottom, top), lines));
    }

    /** A wave's ink, here and on the traces. */
    static Ink ink(VelocityModel.Wave wave) {
        return wave == VelocityModel.Wave.P ? Ink.KIND_2 : Ink.KIND_4;
    }
}
