package org.quell.app.shell;

import java.util.Optional;
import org.quell.app.measurement.Comparison;
import org.quell.app.measurement.Interval;
import org.quell.app.measurement.Snapshot;
import org.quell.app.session.Session;
import org.quell.app.session.TraceDisplay;
import org.quell.history.History;
import org.quell.history.Recipe;
import org.quell.synthetic.internal.site.Demo;
import org.quell.synthetic.internal.site.SyntheticSite;

/** The hints on a demo site that is cleaned in one go: apply its recipe, then compare with the raw data. */
final class RecipeTour {
    /** The first of the injection site's repeats that the interference hides. */
    private static final int HIDDEN_REPEAT = 4;

    private final Session session;
    private Optional<History> recipe = Optional.empty();

    RecipeTour(Session session) {
        this.session = session;
    }

    /** Empty once the user has steps of their own, which the recipe would replace. */
    Optional<Hints.Hint> next(Snapshot snapshot, SyntheticSite site) {
        boolean borehole = site.demo() == Demo.BOREHOLE;
        if (snapshot.history().size() == 0) {
            return Optional.of(new Hints.Hint(
                    borehole
                            ? "1 of 2. Tube waves and ringing geophones hide an event at the red line."
                            : "1 of 2. This event repeats, 5 dB weaker each time, and sinks under mains, a laptop and a pump.",
                    "Apply this site's recipe",
                    () -> apply(site, borehole ? 0 : HIDDEN_REPEAT)));
        }
        if (recipe.filter(snapshot.history()::equals).isEmpty()) {
            return Optional.empty();
        }
        if (session.comparison().get() != Comparison.AFTER) {
            return Optional.of(Hints.farewell(session));
        }
        return Optional.of(new Hints.Hint(
                borehole
                        ? "2 of 2. The noise is down, and the event keeps its curved moveout and its polarities."
                        : "2 of 2. What the references recorded is cancelled. Event 5 is 20 dB weaker than the first.",
                "Compare with the raw data",
                () -> {
                    if (snapshot.beforeRow() != 0) {
                        session.workspace().togglePin(0);
                    }
                    TraceDisplay.of(session).image().set(true);
                    session.comparison().set(Comparison.SIDE_BY_SIDE);
                }));
    }

    private void apply(SyntheticSite site, int event) {
        session.notices()
                .run(
                        "Reading the recipe",
                        progress -> Recipe.parse(site.demo().recipe(), session.catalog()),
                        history -> {
                            recipe = Optional.of(history);
                            double originSeconds = site.events().get(event).originSeconds();
                            double seconds = site.demo() == Demo.BOREHOLE ? 0.5 : 3;
                            session.viewport()
                                    .show(new Interval(originSeconds - 0.35 * seconds, originSeconds + 0.65 * seconds));
                            session.workspace().editHistory("Apply the site's recipe", old -> history, history.size());
                        });
    }
}
