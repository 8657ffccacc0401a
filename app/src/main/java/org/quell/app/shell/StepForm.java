package org.quell.app.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.validation.ValidationResult;
import org.quell.app.controls.BandSlider;
import org.quell.app.controls.FieldChecks;
import org.quell.app.controls.FileActions;
import org.quell.app.controls.SearchList;
import org.quell.app.controls.Widgets;
import org.quell.app.measurement.StepNames;
import org.quell.app.session.Draft;
import org.quell.app.session.Session;
import org.quell.app.task.Failure;
import org.quell.history.internal.Generate;
import org.quell.recording.ChannelPattern;
import org.quell.recording.Layout;
import org.quell.recording.Sampling;
import org.quell.recording.Times;
import org.quell.step.NoiseRanges;
import org.quell.step.Parameter;
import org.quell.step.ParameterException;
import org.quell.step.StepType;

/** A step's fields, made from its declared parameters. A refusal appears under the field that caused it. */
final class StepForm {
    static final double LABEL_WIDTH = 92;

    private final Session session;
    private final FileActions files;
    private final Draft.Form origin;
    private final List<Field> fields = new ArrayList<>();
    private final Label general = Widgets.paragraph("", Styles.DANGER);
    private final VBox box = new VBox(6);
    private final FieldChecks checks = new FieldChecks();
    private final Map<Control, ValidationResult> blame = new HashMap<>();
    private final Layout layout;
    private boolean filling;

    private record Field(Parameter parameter, Control control, Property<String> text, VBox row) {}

    StepForm(Session session, FileActions files, Draft.Form form, Runnable apply) {
        this.files = files;
        this.session = session;
        origin = form;
        layout = session.workspace()
                .applied()
                .get()
                .orElseThrow()
                .stages()
                .get(form.index())
                .recording()
                .layout();
        if (!form.type().method().isEmpty()) {
            ComboBox<StepType> method = new ComboBox<>(FXCollections.observableArrayList(
                    session.catalog().methods(form.type().name())));
            method.setId("parameter-method");
            Widgets.explain(method, "How the step works. Each method has its own parameters");
            method.setConverter(Widgets.naming(StepType::method));
            method.setValue(form.type());
            // The form is rebuilt for another method, which must not happen inside the list's own event.
            method.setOnAction(event -> Platform.runLater(() -> session.draft().setMethod(method.getValue())));
            box.getChildren().add(line("Method", method, ""));
        }
        for (Parameter parameter : form.type().parameters()) {
            fields.add(field(parameter, apply));
        }
        frequency("low")
                .ifPresent(low -> frequency("high")
                        .ifPresent(high -> high.row
                                .getChildren()
                                .add(
                                        1,
                                        BandSlider.of(
                                                low.text,
                                                high.text,
                                                layout.sampling().nyquistHz()))));
        fields.forEach(field -> box.getChildren().add(field.row));
        box.getChildren().add(general);
    }

    Node node() {
        return box;
    }

    /** Whether these are the right fields for a form. */
    boolean suits(Draft.Form form) {
        return form.type().equals(origin.type()) && form.index() == origin.index() && form.adding() == origin.adding();
    }

    void focusFirst() {
        Optional.ofNullable(box.lookup(".combo-box, .text-field")).ifPresent(Node::requestFocus);
    }

    void focusFirstBlank() {
        fields.stream()
                .filter(field -> field.parameter.required()
                        && origin.text(field.parameter).isEmpty())
                .findFirst()
                .ifPresent(field -> Platform.runLater(field.control::requestFocus));
    }

    void show(Draft.Form form, Optional<Failure> problem) {
        Optional<ParameterException> refusal = problem.map(Failure::cause)
                .filter(ParameterException.class::isInstance)
                .map(ParameterException.class::cast);
        blame.clear();
        filling = true;
        for (Field field : fields) {
            String text = form.text(field.parameter);
            if (!text.equals(field.text.getValue())) {
                field.text.setValue(text);
            }
            field.row.setVisible(field.parameter.appliesTo(form.texts()));
            boolean blamed = refusal.filter(cause -> cause.parameter().equals(field.parameter.name()))
                    .isPresent();
            // A field that is merely still empty gets its help, not an error.
            if (blamed) {
                blame.put(
                        field.control,
                        text.isBlank() && field.parameter.required()
                                ? ValidationResult.fromInfo(field.control, field.parameter.help())
                                : ValidationResult.fromError(
                                        field.control, refusal.orElseThrow().problem()));
            }
        }
        filling = false;
        checks.recheck();
        general.setText(
                !blame.isEmpty()
                        ? ""
                        : problem.map(cause -> cause.cancelled() ? "The preview was cancelled." : cause.message())
                                .orElse(""));
    }

    private Field field(Parameter parameter, Runnable apply) {
        Control control;
        Property<String> text;
        if (parameter.kind() == Parameter.Kind.CHOICE) {
            ComboBox<String> choice = new ComboBox<>(FXCollections.observableArrayList(parameter.choices()));
            control = choice;
            text = choice.valueProperty();
        } else {
            TextField entry = new TextField();
            entry.setPromptText(
                    parameter.required()
                            ? example(parameter.kind())
                            : parameter.defaultText().isEmpty() ? "optional" : parameter.defaultText());
            entry.setOnAction(event -> apply.run());
            entry.setPrefColumnCount(3);
            control = entry;
            text = entry.textProperty();
        }
        control.setId("parameter-" + parameter.name());
        String range = parameter.kind() == Parameter.Kind.CHOICE
                        || parameter.rangeText().isEmpty()
                ? ""
                : "\n" + FieldChecks.sentence(parameter.rangeText());
        Widgets.explain(control, parameter.help() + range);
        text.addListener((property, before, after) -> {
            if (!filling && after != null) {
                session.draft().setText(parameter.name(), after);
            }
        });
        Label note = checks.add(control, () -> blame.getOrDefault(control, new ValidationResult()));
        boolean ranges = parameter.kind() == Parameter.Kind.RANGES;
        // A noise field's menu takes the place of its unit.
        HBox line = line(StepNames.label(parameter.name()), control, parameter.unit());
        VBox row = new VBox(3, line, note);
        row.managedProperty().bind(row.visibleProperty());
        if (parameter.kind() == Parameter.Kind.NOISE) {
            NoiseChoice choice = new NoiseChoice(session, files, text);
            line.getChildren().set(2, choice.menu());
            row.getChildren().add(1, choice.screening());
        }
        if (parameter.kind() == Parameter.Kind.FILE) {
            Button browse = Widgets.button(
                    "…",
                    "Choose a file",
                    () -> (origin.type().equals(StepType.of(Generate.class))
                                    ? files.chooseModel("Choose a noise model")
                                    : files.chooseWaveforms())
                            .ifPresent(file -> text.setValue(file.toString())),
                    Styles.FLAT,
                    Styles.SMALL);
            browse.setId("browse-" + parameter.name());
            browse.setAccessibleText("Choose a file");
            browse.setMinWidth(Region.USE_PREF_SIZE);
            line.getChildren().set(2, browse);
        }
        if (parameter.kind() == Parameter.Kind.BAND) {
            row.getChildren().add(1, BandSlider.of(text, layout.sampling().nyquistHz()));
        }
        // A step that reads a file means that file's channels.
        if (parameter.kind() == Parameter.Kind.CHANNELS
                && origin.type().parameters().stream().noneMatch(other -> other.kind() == Parameter.Kind.FILE)) {
            line.getChildren().set(2, channelChooser(parameter, text));
        }
        if (ranges || parameter.kind() == Parameter.Kind.NOISE || parameter.kind() == Parameter.Kind.TIME) {
            row.getChildren().add(1, timeForms(parameter.kind() != Parameter.Kind.TIME));
        }
        if (ranges || parameter.kind() == Parameter.Kind.NOISE) {
            row.getChildren().add(offerPickedNoise(parameter, text));
        }
        return new Field(parameter, control, text, row);
    }

    /** Says what a time field takes, with an example that lies in the recording. */
    private Label timeForms(boolean range) {
        Sampling sampling = layout.sampling();
        String from = Times.format(sampling.startNanos() + 999_999_999).substring(11, 19);
        String to = Times.format(sampling.startNanos() + Math.round(1e9 * Math.min(60, layout.durationSeconds())))
                .substring(11, 19);
        Label forms = Widgets.paragraph(
                "Seconds, or UTC as " + from + (range ? ".." + to : ""), Styles.TEXT_MUTED, "field-forms");
        forms.setMaxWidth(Double.MAX_VALUE);
        return forms;
    }

    private Optional<Field> frequency(String name) {
        return fields.stream()
                .filter(field -> field.parameter.name().equals(name)
                        && field.parameter.unit().equals("Hz"))
                .findFirst();
    }

    private Button channelChooser(Parameter parameter, Property<String> text) {
        Button choose = Widgets.button("…", "Search the channels, and tick some", () -> {}, Styles.FLAT, Styles.SMALL);
        choose.setId("choose-" + parameter.name());
        choose.setAccessibleText("Choose channels");
        choose.setOnAction(event -> {
            List<String> ids = layout.channels().stream()
                    .map(channel -> channel.id().toString())
                    .toList();
            Set<String> ticked = FieldChecks.refusal(() -> ChannelPattern.parse(text.getValue()))
                            .isPresent()
                    ? Set.of()
                    : Arrays.stream(ChannelPattern.parse(text.getValue()).select(layout.channels()))
                            .mapToObj(ids::get)
                            .collect(Collectors.toSet());
            SearchList.chooseMany(
                    choose.getParent(), "Channels", ids, ticked, chosen -> text.setValue(String.join(",", chosen)));
        });
        return choose;
    }

    private Node offerPickedNoise(Parameter parameter, Property<String> text) {
        Supplier<String> picked = () -> session.workspace()
                .applied()
                .get()
                .map(snapshot -> snapshot.project().noise())
                .filter(ranges -> !ranges.isEmpty())
                .map(ranges -> new NoiseRanges(ranges).toString())
                .orElse("");
        Hyperlink link = Widgets.explain(
                new Hyperlink("Take the picked noise"), "Fill in the ranges that you marked with Use as noise");
        link.setOnAction(event -> session.draft().setText(parameter.name(), picked.get()));
        return Widgets.shownIf(
                link,
                Bindings.createBooleanBinding(
                        () -> !picked.get().isEmpty() && !picked.get().equals(text.getValue()),
                        session.workspace().applied(),
                        text));
    }

    private static HBox line(String name, Control control, String unit) {
        Label label = new Label(name);
        label.setLabelFor(control);
        label.setMinWidth(LABEL_WIDTH);
        control.setAccessibleText(name);
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(60);
        Label suffix = Widgets.label(unit, Styles.TEXT_MUTED, "unit");
        HBox line = new HBox(6, label, Widgets.growing(control), suffix);
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    private static String example(Parameter.Kind kind) {
        return switch (kind) {
            case NOISE, RANGES -> "FROM..TO";
            case BAND -> "LOW..HIGH";
            case CHANNELS -> "NET.STA.LOC.CHA";
            case RANGE -> "FROM..TO";
            case NUMBER, INTEGER, CHOICE, TIME, FILE -> "";
        };
    }
}
