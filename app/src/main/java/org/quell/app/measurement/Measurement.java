package org.quell.app.measurement;

import java.util.List;
import org.quell.recording.DataException;

/**
 * One analysis, which its pane, {@code quell figure}, {@code quell analyse} and the report all go through. The first two
 * take the scope and the settings from a view. The others make their own, with their own defaults.
 *
 * @param <S> all that the result depends on besides its scope, as a value
 * @param <R> the result
 */
public interface Measurement<S, R> {
    /** What the status bar says meanwhile, such as "Judging the noise". */
    String activity();

    /** The choices that {@link #settings} and {@link #picture} read. */
    default List<Setting<?>> choices() {
        return List.of();
    }

    /** What is measured in a view. An equal scope with equal settings is not measured again. */
    default Scope scope(ViewState view) {
        return view.scope();
    }

    S settings(ViewState view, Scope scope);

    /**
     * Computes the result, off the JavaFX thread.
     *
     * @throws DataException if the data do not allow it
     */
    R measure(Scope scope, S settings, Work work);

    /** The result as a figure or a table on a page. */
    Picture picture(R result, SettingValues choices);

    default R measure(ViewState view, Work work) {
        if (view.scope().ids().isEmpty()) {
            throw FigureKind.nothingToDraw();
        }
        Scope scope = scope(view);
        return measure(scope, settings(view, scope), work);
    }

    /** Measures a view, and draws the result. */
    default Picture pictureOf(ViewState view, Work work) {
        return picture(measure(view, work), view.settings());
    }
}
