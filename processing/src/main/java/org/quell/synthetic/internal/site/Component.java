package org.quell.synthetic.internal.site;

/** One of the parts whose sum is a demo site's recording. */
public enum Component {
    /** Each sensor's own white noise, and any surface waves from far away. */
    BACKGROUND,
    /** Machines: a well site's, a pump, or what sends tube waves along a borehole. */
    MACHINERY,
    /** Passing cars. */
    TRAFFIC,
    /** What arises in the instruments: mains hum, a laptop's interference, or ringing. */
    HUM,
    /** The microseismic events. */
    EVENTS
}
