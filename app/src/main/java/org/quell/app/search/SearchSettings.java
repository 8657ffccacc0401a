package org.quell.app.search;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.quell.app.session.Remembered;
import org.quell.app.session.Session;
import org.quell.history.internal.Project;
import org.quell.imaging.internal.Search;
import org.quell.imaging.internal.Stack;
import org.quell.imaging.internal.ground.VelocityModel;
import org.quell.internal.Refusal;
import org.quell.internal.Remedy;
import org.quell.recording.DataException;
import org.quell.step.NoiseRanges;
import org.quell.whitening.MatchedFilter;

/** How the window images, wherever it does. The velocities and the grid are the project's. */
public final class SearchSettings {
    public static final String NO_VELOCITY = "Imaging needs the ground's velocities.";
    public static final String NO_NOISE =
            "The stack matched needs pure noise: Shift+drag over some, and click Use as noise.";

    private final ObjectProperty<Choice> choice =
            new SimpleObjectProperty<>(new Choice(Stack.of(Stack.Kind.SQUARED), 30));

    /** The stack, and the wavelet for {@code matched}. */
    public record Choice(Stack stack, double waveletHz) {
        /**
         * The search on a row of the history.
         *
         * @throws DataException with {@link #NO_VELOCITY} or {@link #NO_NOISE}
         */
        public Search search(Project project, int row) {
            VelocityModel velocity =
                    project.velocity().orElseThrow(() -> new Refusal(NO_VELOCITY, Remedy.GIVE_VELOCITY));
            Optional<MatchedFilter> filter = Optional.empty();
            if (stack.kind() == Stack.Kind.MATCHED) {
                if (project.noise().isEmpty()) {
                    throw new Refusal(NO_NOISE, Remedy.PICK_NOISE);
                }
                filter = Optional.of(Search.matching(
                        new NoiseRanges(project.noise()),
                        waveletHz,
                        project.history().first(row).passBand()));
            }
            return new Search(velocity, project.subsurface().grid(), stack, filter);
        }
    }

    private SearchSettings(Session session) {
        Remembered remembered = session.remembered();
        remembered.choice(
                "stack", List.of(Stack.Kind.values()), () -> choice.get().stack.kind(), this::setKind);
        remembered.numbers(
                "stackSettings",
                () -> List.of(
                        choice.get().stack.shortSeconds(), choice.get().stack.longSeconds(), choice.get().waveletHz),
                stored -> {
                    if (stored.size() == 3 && Stack.allows(stored.get(0), stored.get(1)) && stored.get(2) > 0) {
                        choice.set(new Choice(
                                new Stack(choice.get().stack.kind(), stored.get(0), stored.get(1)), stored.get(2)));
                    }
                });
    }

    public static SearchSettings of(Session session) {
        return session.shared(SearchSettings.class, SearchSettings::new);
    }

    public ObjectProperty<Choice> choice() {
        return choice;
    }

    public void setKind(Stack.Kind kind) {
        Choice now = choice.get();
        choice.set(new Choice(new Stack(kind, now.stack.shortSeconds(), now.stack.longSeconds()), now.waveletHz));
    }
}
