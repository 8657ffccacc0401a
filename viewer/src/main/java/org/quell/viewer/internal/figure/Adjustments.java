package org.quell.viewer.internal.figure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the user has changed about a plot. It names quantities and labels, not panels, so it carries over to the next
 * result, and all the axes of one quantity stay alike. What names nothing in a figure has no effect on it.
 *
 * @param limits by {@link Quantity#key}
 * @param logarithmic by {@link Quantity#key}
 * @param hidden the legend labels of the curves that are switched off
 * @param texts what is written in place of a title, an axis's name or a legend label
 * @param colours RGB by legend label or, for what has none, by the name of its ink
 */
public record Adjustments(
        Map<String, Limits> limits,
        Map<String, Boolean> logarithmic,
        Set<String> hidden,
        Map<String, String> texts,
        Map<String, Integer> colours) {
    public static final Adjustments NONE = new Adjustments(Map.of(), Map.of(), Set.of(), Map.of(), Map.of());

    public Adjustments {
        limits = Map.copyOf(limits);
        logarithmic = Map.copyOf(logarithmic);
        hidden = Set.copyOf(hidden);
        texts = Map.copyOf(texts);
        colours = Map.copyOf(colours);
    }

    public Adjustments withLimits(String key, Limits chosen) {
        return new Adjustments(with(limits, key, chosen), logarithmic, hidden, texts, colours);
    }

    public Adjustments withoutLimits(String key) {
        return new Adjustments(without(limits, key), logarithmic, hidden, texts, colours);
    }

    public Adjustments withLogarithmic(String key, boolean chosen) {
        return new Adjustments(limits, with(logarithmic, key, chosen), hidden, texts, colours);
    }

    public Adjustments withHidden(String label, boolean chosen) {
        Set<String> changed = new HashSet<>(hidden);
        if (chosen) {
            changed.add(label);
        } else {
            changed.remove(label);
        }
        return new Adjustments(limits, logarithmic, changed, texts, colours);
    }

    public Adjustments withText(String original, String chosen) {
        Map<String, String> changed =
                original.equals(chosen) ? without(texts, original) : with(texts, original, chosen);
        return new Adjustments(limits, logarithmic, hidden, changed, colours);
    }

    public Adjustments withColour(String name, int rgb) {
        return new Adjustments(limits, logarithmic, hidden, texts, with(colours, name, rgb & 0xFFFFFF));
    }

    /** What is written for a title, a name or a label. */
    public String text(String original) {
        return texts.getOrDefault(original, original);
    }

    /** The figure as it is printed: curves that are switched off are gone. */
    public Figure applyTo(Figure figure) {
        return equals(NONE) ? figure : new Adjuster(this, figure, false).figure();
    }

    /** The first axis of one of a figure's quantities. */
    public Axis applyTo(Figure figure, Quantity quantity) {
        Quantity.Use first = quantity.uses().get(0);
        return new Adjuster(this, figure, false).axis(first.axis(), first.role());
    }

    /** The figure as it is shown: a curve that is switched off keeps its place in the legend, with no points. */
    public Figure applyOnScreen(Figure figure) {
        return equals(NONE) ? figure : new Adjuster(this, figure, true).figure();
    }

    private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> changed = new HashMap<>(map);
        changed.put(key, value);
        return changed;
    }

    private static <V> Map<String, V> without(Map<String, V> map, String key) {
        Map<String, V> changed = new HashMap<>(map);
        changed.remove(key);
        return changed;
    }
}
