package org.quell.synthetic.internal.site;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The demo sites that Quell can generate. */
public enum Demo {
    /** A surface array over a noisy well site: {@link DemoSite}. */
    SURFACE_CROSS,
    /** A string of geophones in a well: {@link BoreholeSite}. */
    BOREHOLE,
    /** Ground stations and reference channels round a pump: {@link InjectionSite}. */
    INJECTION;

    /** The demo that {@link #toString} names. */
    public static Optional<Demo> named(String name) {
        return Arrays.stream(values())
                .filter(demo -> demo.toString().equals(name))
                .findFirst();
    }

    /** The whole site, with the noise and the events' places that a seed chooses. */
    public SyntheticSite site(long seed) {
        Set<Component> all = EnumSet.allOf(Component.class);
        return switch (this) {
            case SURFACE_CROSS -> DemoSite.standard(seed);
            case BOREHOLE -> new BoreholeSite(seed, all);
            case INJECTION -> new InjectionSite(seed, all);
        };
    }

    /** The text of the recipe that cleans the site, whatever its seed. It suits the site's exported files too. */
    public String recipe() {
        return Resources.text("recipes/" + this + ".recipe");
    }

    /** The name that users type and projects store. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
