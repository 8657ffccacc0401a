package org.quell.app.shell.layout;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A rectangle of the desktop in pixels: a window's, or a screen's. */
record ScreenArea(int x, int y, int width, int height) {
    static final int LEAST_WIDTH = 360;
    static final int LEAST_HEIGHT = 240;

    private static final int FARTHEST = 1_000_000;
    private static final int USUAL_WIDTH = 1000;
    private static final int USUAL_HEIGHT = 640;
    private static final int CASCADE = 32;

    /** How much of a title bar must be on a screen for the pointer to take hold of it. */
    private static final int GRIP_WIDTH = 120;

    private static final int GRIP_HEIGHT = 24;

    /** The frame of a maximised window may lie a little beyond its screen. */
    private static final int FRAME = 10;

    ScreenArea {
        if (width <= 0
                || height <= 0
                || IntStream.of(x, y, width, height).anyMatch(n -> n < -FARTHEST || n > FARTHEST)) {
            throw new IllegalArgumentException("No window can have that size and position");
        }
    }

    /** A place for a new window: on another screen than the main window's if there is one, and apart from earlier ones. */
    static ScreenArea forNewWindow(ScreenArea main, List<ScreenArea> screens, int earlier) {
        ScreenArea screen =
                screens.stream().min(Comparator.comparingLong(main::overlap)).orElseThrow();
        int width = Math.min(USUAL_WIDTH, screen.width * 3 / 4);
        int height = Math.min(USUAL_HEIGHT, screen.height * 3 / 4);
        return new ScreenArea(
                        screen.x + (screen.width - width) / 2 + earlier * CASCADE,
                        screen.y + (screen.height - height) / 2 + earlier * CASCADE,
                        width,
                        height)
                .within(screen);
    }

    /** This window as it is if its title bar can be reached, and otherwise moved onto a screen. The first is the primary. */
    ScreenArea onScreen(List<ScreenArea> screens) {
        ScreenArea usable = new ScreenArea(x, y, Math.max(LEAST_WIDTH, width), Math.max(LEAST_HEIGHT, height));
        boolean fits = usable.width
                        <= screens.stream()
                                .mapToInt(each -> each.width + 2 * FRAME)
                                .sum()
                && usable.height
                        <= screens.stream()
                                .mapToInt(each -> each.height + 2 * FRAME)
                                .sum();
        return fits && screens.stream().anyMatch(usable::hasGripOn)
                ? usable
                : usable.within(screens.stream()
                        .max(Comparator.comparingLong(usable::overlap))
                        .orElseThrow());
    }

    private boolean hasGripOn(ScreenArea screen) {
        return Math.min(x + width, screen.x + screen.width) - Math.max(x, screen.x) >= GRIP_WIDTH
                && y >= screen.y - FRAME
                && y + GRIP_HEIGHT <= screen.y + screen.height;
    }

    private long overlap(ScreenArea other) {
        int across = Math.min(x + width, other.x + other.width) - Math.max(x, other.x);
        int down = Math.min(y + height, other.y + other.height) - Math.max(y, other.y);
        return (long) Math.max(0, across) * Math.max(0, down);
    }

    private ScreenArea within(ScreenArea screen) {
        int across = Math.min(width, screen.width);
        int down = Math.min(height, screen.height);
        return new ScreenArea(
                Math.max(screen.x, Math.min(screen.x + screen.width - across, x)),
                Math.max(screen.y, Math.min(screen.y + screen.height - down, y)),
                across,
                down);
    }
}
