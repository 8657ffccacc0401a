package org.quell.app.search;

import java.util.List;
import java.util.Optional;
import org.quell.app.measurement.Setting;
import org.quell.app.measurement.SettingValues;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.refusal.Refusal;
import org.quell.internal.refusal.Remedy;
import org.quell.step.NoiseRanges;
import org.quell.whitening.MatchedFilter;

/** How to image: the stack, and the wavelet for {@code matched}. The velocities and the grid are the project's. */
public record SearchChoice(Stack stack, double waveletHz) {
    static final Setting<Stack.Kind> STACK = Setting.choice("stack", List.of(Stack.Kind.values()), Stack.Kind.SQUARED);

    /** The onset's short and long windows in seconds, and the wavelet's frequency. */
    static final Setting<List<Double>> NUMBERS = Setting.numbers(
                    "stackSettings", List.of(Stack.USUAL_SHORT_SECONDS, Stack.USUAL_LONG_SECONDS, 30.0))
            .suiting((numbers, snapshot) ->
                    numbers.size() == 3 && Stack.allows(numbers.get(0), numbers.get(1)) && numbers.get(2) > 0);

    public static final List<Setting<?>> SETTINGS = List.of(STACK, NUMBERS);

    public static SearchChoice of(SettingValues values) {
        List<Double> numbers = values.get(NUMBERS);
        return new SearchChoice(new Stack(values.get(STACK), numbers.get(0), numbers.get(1)), numbers.get(2));
    }

    /**
     * The search on a row of the history.
     *
     * @throws Refusal if the project lacks the velocities, or the noise that the stack needs
     */
    public Search search(Project project, int row) {
        VelocityModel velocity = project.velocity()
                .orElseThrow(() -> new Refusal("Imaging needs the ground's velocities.", Remedy.GIVE_VELOCITY));
        Optional<MatchedFilter> filter = Optional.empty();
        if (stack.kind() == Stack.Kind.MATCHED) {
            if (project.noise().isEmpty()) {
                throw new Refusal(
                        "The stack matched needs pure noise: Shift+drag over some, and click Use as noise.",
                        Remedy.PICK_NOISE);
            }
            filter = Optional.of(Search.matching(
                    new NoiseRanges(project.noise()),
                    waveletHz,
                    project.history().first(row).passBand()));
        }
        return new Search(velocity, project.subsurface().grid(), stack, filter);
    }
}
