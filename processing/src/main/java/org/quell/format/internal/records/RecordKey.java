package org.quell.format.internal.records;

/**
 * What tells a record from its neighbours.
 *
 * @param nanos the header's time without any delay, or 0 if there is none
 * @param tickNanos how finely the header can state it
 * @param record the field record's number, or 0
 */
public record RecordKey(long nanos, long tickNanos, long record) {
    public static final long SECOND_NANOS = 1_000_000_000;

    public boolean dated() {
        return nanos != 0 || exact();
    }

    public boolean exact() {
        return tickNanos == 1;
    }

    /** The year that a header means, which old ones give in two digits or count from 1900. */
    public static int fullYear(int year) {
        return year < 0 || year >= 200 ? year : year + (year < 70 ? 2000 : 1900);
    }
}
