package org.quell.viewer.internal.pane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import org.quell.viewer.internal.figure.Adjustments;
import org.quell.viewer.internal.figure.Axis;
import org.quell.viewer.internal.figure.Limits;
import org.quell.viewer.internal.figure.Quantity;

/** Sets a view's limits and scales: in its adjustments, unless something else keeps them. */
public final class PlotAxes {
    private final FigureView view;
    private final ObjectProperty<Adjustments> adjustments;
    private final List<AxisOwner> owners = new ArrayList<>();
    private final Map<String, BooleanProperty> scales = new HashMap<>();

    PlotAxes(FigureView view, ObjectProperty<Adjustments> adjustments) {
        this.view = view;
        this.adjustments = adjustments;
    }

    public void delegate(AxisOwner owner) {
        owners.add(owner);
    }

    /** Leaves the choice of a logarithmic scale to a pane's own switch, for the quantity of a name. */
    public void delegateScale(String name, BooleanProperty logarithmic) {
        scales.put(name, logarithmic);
    }

    public List<Quantity> quantities() {
        return Quantity.of(view.figure());
    }

    /** A quantity's axis with the limits and the scale that it has now. */
    public Axis shown(Quantity quantity) {
        return adjustments.get().applyTo(view.figure(), quantity);
    }

    public void limit(Quantity quantity, Limits limits) {
        owner(quantity)
                .ifPresentOrElse(
                        owner -> owner.limit(limits),
                        () -> adjustments.set(adjustments.get().withLimits(quantity.key(), limits)));
    }

    public void reset(Quantity quantity) {
        owner(quantity).ifPresent(AxisOwner::reset);
        if (adjustments.get().limits().containsKey(quantity.key())) {
            adjustments.set(adjustments.get().withoutLimits(quantity.key()));
        }
    }

    /** Goes back to the first limits of all that is on show. The visible window stays where it is. */
    public void reset() {
        quantities().stream().filter(this::isLimited).forEach(this::reset);
    }

    public boolean isLimited() {
        return (owners.stream().anyMatch(AxisOwner::isLimited)
                        || !adjustments.get().limits().isEmpty())
                && quantities().stream().anyMatch(this::isLimited);
    }

    public boolean isLimited(Quantity quantity) {
        return adjustments.get().limits().containsKey(quantity.key())
                || owner(quantity).filter(AxisOwner::isLimited).isPresent();
    }

    public boolean isLogarithmic(Quantity quantity) {
        return quantity.canBeLogarithmic()
                && adjustments
                        .get()
                        .logarithmic()
                        .getOrDefault(quantity.key(), quantity.axis().isLogarithmic());
    }

    public void setLogarithmic(Quantity quantity, boolean logarithmic) {
        BooleanProperty own = scales.get(quantity.name());
        if (own != null) {
            own.set(logarithmic);
        } else {
            adjustments.set(adjustments.get().withLogarithmic(quantity.key(), logarithmic));
        }
    }

    public boolean isDelegated(Quantity quantity) {
        return owner(quantity).isPresent();
    }

    private Optional<AxisOwner> owner(Quantity quantity) {
        return owners.stream().filter(owner -> owner.owns(quantity)).findFirst();
    }
}
