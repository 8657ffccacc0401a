package org.quell.app.controls;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.quell.app.session.Watch;
import org.quell.viewer.internal.figure.Ink;
import org.quell.viewer.internal.paint.Palette;
import org.quell.viewer.internal.pane.FigureView;

/** Keeps the controls and the figures in one theme, light or dark. */
public final class Theme {

    private final BooleanProperty dark;

    public Theme(Scene scene, BooleanProperty dark) {
        this.dark = dark;
        scene.getStylesheets().add(sheet("quell"));
        Watch.all(
                () -> Application.setUserAgentStylesheet(
                        (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()),
                dark);
    }

    /** The address of one of the style sheets. */
    public static String sheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/org/quell/themes/" + name + ".css"))
                .toExternalForm();
    }

    /** A small square in an ink, to stand beside a name. */
    public Region swatch(Ink ink) {
        Region swatch = new Region();
        swatch.setMinSize(11, 11);
        swatch.setMaxSize(11, 11);
        swatch.backgroundProperty().bind(colour(ink).map(Background::fill));
        return swatch;
    }

    /** An ink's colour, as the theme changes. */
    private ObservableValue<Color> colour(Ink ink) {
        return dark.map(isDark -> Color.web("#"
                + HexFormat.of()
                        .toHexDigits((isDark ? Palette.DARK : Palette.LIGHT).colour(ink))
                        .substring(2)));
    }

    /** A view that follows the theme, with a name for screen readers and tests. */
    public FigureView view(String name) {
        FigureView view = new FigureView();
        view.setId(name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        view.setAccessibleText(name);
        Watch.all(() -> view.setPalette(dark.get() ? Palette.DARK : Palette.LIGHT), dark);
        PlotTools.install(view);
        return view;
    }
}
