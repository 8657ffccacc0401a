package org.quell.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quell.app.export.FigureFile;
import org.quell.history.Recipe;
import org.quell.history.internal.Generate;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.Contents;
import org.quell.recording.Sampling;
import org.quell.recording.Times;
import org.quell.viewer.internal.print.Provenance;
import org.quell.work.Progress;
import org.quell.work.Warnings;

/** A report's content, whatever it is written as. */
record Report(String title, String subtitle, List<Chapter> chapters, Provenance provenance) {
    static Report of(Subject subject, List<ChapterKind> kinds, Progress progress, Warnings warnings) {
        Project project = subject.project();
        Provenance provenance = FigureFile.provenance(
                project.outputSource(),
                subject.contents(),
                Recipe.format(Pipeline.replayable(project.history(), subject.stages())),
                subtitle(subject));
        double effort = kinds.stream().mapToDouble(ChapterKind::effort).sum();
        double done = 0;
        List<Chapter> chapters = new ArrayList<>();
        for (ChapterKind kind : kinds.stream()
                .sorted(Comparator.comparingInt(ChapterKind::position))
                .toList()) {
            Progress part = progress.part(done / effort, (done + kind.effort()) / effort);
            chapters.add(Chapter.of(kind.title(), notes -> kind.writer().write(subject, notes, part)));
            done += kind.effort();
        }
        chapters.add(Chapter.of("Recipe, sources and version", notes -> origins(subject, provenance, warnings, notes)));
        List<Item> findings = Stream.concat(
                        caveats(subject), chapters.stream().flatMap(chapter -> chapter.findings().stream()))
                .<Item>map(Item.Prose::new)
                .toList();
        return new Report(
                "Noise report: " + project.source().title(),
                subtitle(subject),
                Stream.concat(Stream.of(new Chapter("Findings", List.of(), findings)), chapters.stream())
                        .toList(),
                provenance);
    }

    private static String subtitle(Subject subject) {
        Sampling sampling = subject.raw().sampling();
        return (subject.synthetic() ? "Synthetic data, " : "")
                + Times.format(sampling.timeNanos(subject.span().from())) + " to "
                + Times.format(sampling.timeNanos(subject.span().to()));
    }

    private static Stream<String> caveats(Subject subject) {
        return Stream.of(
                        subject.synthetic() ? "These data are synthetic: they were generated, not recorded." : "",
                        Generate.firstIn(subject.project().history()).isPresent()
                                ? "A step replaces the data by generated noise, so the processed data are synthetic."
                                : "",
                        subject.project().history().activeSteps().stream()
                                        .anyMatch(step -> step.addsSignal() && !(step instanceof Generate))
                                ? "The steps add synthetic events to the data."
                                : "",
                        subject.glitchNote())
                .filter(sentence -> !sentence.isEmpty());
    }

    private static void origins(Subject subject, Provenance provenance, Warnings warnings, Chapter.Notes notes) {
        notes.say("Made by " + provenance.software() + ". Times in seconds count from "
                + Times.format(subject.raw().sampling().startNanos()) + ".");
        if (subject.project().history().size() == 0) {
            notes.say("No step was applied.");
        } else {
            notes.add(new Item.Verbatim(provenance.recipe().strip()));
        }
        notes.table(List.of("Source"), provenance.sources().stream().map(List::of));
        // Reads add warnings too, so these are gathered last.
        Stream.concat(subject.stages().stream().flatMap(stage -> stage.warnings().stream()), warnings.list().stream())
                .distinct()
                .forEach(warning ->
                        notes.add(new Item.Remark("Warning: " + withoutFolders(warning, subject.contents()))));
    }

    /** A report is passed on, and should not give away its author's folders. */
    private static String withoutFolders(String text, Contents contents) {
        return Stream.concat(
                        contents.files().stream(),
                        contents.passedOver().stream().map(Contents.PassedOver::file))
                .flatMap(file -> Stream.ofNullable(file.getParent()))
                .filter(folder -> folder.getNameCount() > 0)
                .map(folder -> folder + folder.getFileSystem().getSeparator())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .reduce(text, (rest, folder) -> rest.replace(folder, ""));
    }
}
