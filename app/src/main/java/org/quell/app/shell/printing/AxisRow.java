package org.quell.app.shell.printing;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.TypedLimits;
import org.quell.app.session.Watch;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.figure.Quantity;
import org.quell.viewer.internal.pane.PlotAxes;

/** The typed limits and the scale of one of a plot's quantities. They are applied when the focus leaves a field. */
final class AxisRow {
    private final PlotAxes axes;
    private final Quantity quantity;
    private final Consumer<String> problem;
    private final TextField low;
    private final TextField high;
    private final CheckBox logarithmic;
    private final Axis first;
    private final boolean wasLimited;
    private boolean edited;
    private boolean changed;
    private boolean closed;

    AxisRow(PlotAxes axes, Quantity quantity, Consumer<String> problem) {
        this.axes = axes;
        this.quantity = quantity;
        this.problem = problem;
        first = axes.shown(quantity);
        wasLimited = axes.isLimited(quantity);
        low = field("from", "The lower limit of " + quantity.name());
        high = field("to", "The upper limit of " + quantity.name());
        logarithmic = Widgets.explain(new CheckBox("Log"), "Give " + quantity.name() + " a logarithmic scale");
        logarithmic.setId(id("log"));
        logarithmic.setVisible(quantity.canBeLogarithmic());
        logarithmic.setSelected(axes.isLogarithmic(quantity));
        fill();
        for (TextField field : new TextField[] {low, high}) {
            Watch.changes(() -> edited = true, field.textProperty());
            field.focusedProperty().addListener((property, before, focused) -> {
                if (!focused && !closed) {
                    commit();
                }
            });
        }
        logarithmic.setOnAction(event -> {
            axes.setLogarithmic(quantity, logarithmic.isSelected());
            if (edited) {
                commit();
            } else {
                fill();
            }
        });
    }

    Node[] controls() {
        Button automatic = Widgets.button("Auto", "Let these limits follow the data", () -> {
            axes.reset(quantity);
            changed = true;
            fill();
            report("");
        });
        return new Node[] {low, high, logarithmic, automatic};
    }

    void focus() {
        low.requestFocus();
        low.selectAll();
    }

    /** Applies what was typed, and says whether it was accepted. */
    boolean commit() {
        try {
            if (edited) {
                Limits limits = TypedLimits.parse(
                        quantity, axes.shown(quantity), low.getText(), high.getText(), logarithmic.isSelected());
                axes.limit(quantity, axes.isDelegated(quantity) ? limits : TypedLimits.within(quantity, limits));
                edited = false;
                changed = true;
                report("");
            }
            return true;
        } catch (IllegalArgumentException refusal) {
            report(quantity.name() + ": " + refusal.getMessage());
            return false;
        }
    }

    void close() {
        closed = true;
    }

    /** Takes back what went to a pane's own settings, which are not among the plot's adjustments. */
    void restore() {
        if (logarithmic.isSelected() != first.isLogarithmic()) {
            axes.setLogarithmic(quantity, first.isLogarithmic());
        }
        if (changed && (wasLimited || first.scale() instanceof Axis.Time)) {
            Limits.between(first.start(), first.end()).ifPresent(limits -> axes.limit(quantity, limits));
        } else if (changed) {
            axes.reset(quantity);
        }
    }

    private void fill() {
        Axis shown = axes.shown(quantity);
        low.setText(TypedLimits.format(shown, true));
        high.setText(TypedLimits.format(shown, false));
        edited = false;
    }

    private void report(String text) {
        problem.accept(text);
        low.pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty());
        high.pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty());
    }

    private TextField field(String end, String name) {
        boolean time = first.scale() instanceof Axis.Time;
        TextField field = Widgets.named(
                new TextField(), name, name + (time ? ": a UTC time, or seconds from the recording's start" : ""));
        field.setId(id(end));
        field.setPrefColumnCount(time ? 14 : 7);
        return field;
    }

    private String id(String part) {
        return "plot-" + quantity.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-") + "-" + part;
    }
}
