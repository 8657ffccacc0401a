package org.quell.app.cli.options;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.quell.app.measurement.Scope;
import org.quell.app.measurement.Snapshot;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Place;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.recording.TimeRange;
import org.quell.scoring.internal.TestPlan;
import org.quell.step.Band;
import org.quell.step.NoiseRanges;
import org.quell.step.ParameterException;
import picocli.CommandLine.Option;

/** The options that say what test events are like. */
public final class TestFlags {
    @Option(
            names = "--frequency",
            paramLabel = "HZ",
            description = "The peak of the events' Ricker wavelet. Default: half the band's top.")
    private @Nullable Double peakHz;

    @Option(
            names = "--band",
            paramLabel = "LOW..HIGH",
            description =
                    "The band-pass to compare with. Default: the last step that is one, or a third to twice the frequency.")
    private @Nullable String band;

    @Option(
            names = "--place",
            paramLabel = "X,Y,Z",
            description = "Where the events are, in metres. Default: under the array.")
    private @Nullable String place;

    @Option(names = "--trials", paramLabel = "N", description = "How many events, if there is room. Default: 40.")
    private int trials = TestPlan.USUAL.trials();

    @Option(
            names = "--false-alarms",
            paramLabel = "SHARE",
            description = "The share of windows of noise that a detector takes for events. Default: 0.05.")
    private double falseAlarms = TestPlan.USUAL.falseAlarms();

    @Option(
            names = "--stack",
            paramLabel = "NAME",
            description = "squared (the default), semblance, envelope or onset.")
    private String stack = "squared";

    @Option(
            names = "--vp",
            paramLabel = "M/S",
            description = "The uniform P velocity. Default: the project's, or 3000.")
    private @Nullable Double vp;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Which draw of the events' places and of modelled noise. Default: 1.")
    private long seed = 1;

    /** The plan, which is checked whatever the data. Events go into {@code window} if there is one. */
    public TestPlan plan(Optional<TimeRange> window) {
        velocity();
        try {
            return new TestPlan(
                    Optional.ofNullable(peakHz),
                    Optional.ofNullable(band).map(text -> UsageException.reading("--band", () -> Band.parse(text))),
                    Optional.ofNullable(place).map(text -> UsageException.reading("--place", () -> Place.parse(text))),
                    window.map(range -> new NoiseRanges(List.of(range))),
                    UsageException.choice("--stack", stack, List.of(Stack.Kind.values())),
                    trials,
                    falseAlarms,
                    seed);
        } catch (ParameterException refusal) {
            throw new UsageException("--" + refusal.parameter() + ": " + refusal.problem(), refusal);
        }
    }

    /** All that is scored: the last row, with the velocity that was given. */
    public Scope scope(Waveforms.Result result) {
        Project project = project(result);
        return Scope.ofRow(
                new Snapshot(project, result.stages(), project.history().size(), OptionalInt.empty(), false));
    }

    /** The project, with the velocity that was given. */
    public Project project(Waveforms.Result result) {
        return velocity()
                .map(model -> result.project()
                        .withSubsurface(result.project().subsurface().withVelocity(model)))
                .orElse(result.project());
    }

    private Optional<VelocityModel> velocity() {
        return Optional.ofNullable(vp)
                .map(speed ->
                        UsageException.reading("--vp", () -> VelocityModel.uniform(speed, OptionalDouble.empty())));
    }
}
