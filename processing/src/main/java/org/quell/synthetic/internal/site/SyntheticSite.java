package org.quell.synthetic.internal.site;

import java.util.List;
import java.util.Set;
import org.quell.recording.Source;

/** A demo site. Its samples are generated on demand, and a seed gives the same ones on every machine. */
public sealed interface SyntheticSite extends Source permits DemoSite, BoreholeSite, InjectionSite {
    Demo demo();

    long seed();

    /** The true events in order of time, whichever components are generated. */
    List<Truth.Event> events();

    /** The true velocity of P waves, the same everywhere. */
    double velocityMetresPerSecond();

    /** The same site with just some of its components, each as it is in the whole. */
    SyntheticSite only(Set<Component> wanted);

    @Override
    default boolean synthetic() {
        return true;
    }
}
