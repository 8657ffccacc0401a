package org.quell.batch.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quell.format.internal.InputFiles;
import org.quell.format.internal.io.InputFile;
import org.quell.format.internal.io.Phrases;
import org.quell.history.internal.Project;
import org.quell.internal.Numbers;
import org.quell.internal.files.FileErrors;
import org.quell.recording.Channel;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.recording.Times;
import org.quell.step.Noise;
import org.quell.step.Step;
import org.quell.step.StepType;
import org.quell.step.internal.StepFiles;

/**
 * What a result is made from, in terms that are the same on another machine and for a copy of the files.
 *
 * @param steps the active steps, each with a digest of the picks, stations and files that it uses
 * @param channels the input's ids
 * @param recording the input's times, with a digest of its scales, its gaps and a few of its samples
 */
record Identity(List<String> steps, List<String> channels, double rateHz, String recording) {
    private static final int PROBES = 3;
    private static final int PROBE_SAMPLES = 64;
    private static final int FILE_HEAD_BYTES = 1 << 16;

    static Identity of(Project project, Recording input) {
        Layout layout = input.layout();
        return new Identity(
                project.history().activeSteps().stream()
                        .map(step -> describe(step, project, layout))
                        .toList(),
                layout.channels().stream()
                        .map(channel -> channel.id().toString())
                        .toList(),
                layout.sampling().rateHz(),
                times(layout.sampling(), layout.span()) + " " + digest(contents(input)));
    }

    static String times(Sampling sampling, Span span) {
        return Times.format(sampling.timeNanos(span.from())) + ".." + Times.format(sampling.timeNanos(span.to()));
    }

    /** How this differs from {@code wanted} in steps or channels, as a phrase. */
    Optional<String> unlike(Identity wanted) {
        if (!steps.equals(wanted.steps)) {
            return Optional.of("other steps, or other picks, stations or files for them ("
                    + (steps.isEmpty() ? "none" : String.join("; ", steps)) + ")");
        }
        return unlikeChannels(wanted);
    }

    Optional<String> unlikeChannels(Identity wanted) {
        List<String> odd = Stream.concat(channels.stream(), wanted.channels.stream())
                .filter(id -> !channels.contains(id) || !wanted.channels.contains(id))
                .toList();
        if (!odd.isEmpty()) {
            return Optional.of("other channels (only one of the two has " + Phrases.some(odd) + ")");
        }
        return rateHz == wanted.rateHz
                ? Optional.empty()
                : Optional.of("another rate (" + Numbers.format(rateHz) + " Hz, not " + Numbers.format(wanted.rateHz)
                        + " Hz)");
    }

    private static String describe(Step step, Project project, Layout layout) {
        StepType type = StepType.of(step);
        List<Object> uses = new ArrayList<>();
        List<Path> files = StepFiles.read(step);
        Noise noise = type.noise(step).orElse(null);
        if (noise instanceof Noise.Type named) {
            project.types()
                    .find(named.name())
                    .ifPresent(found -> uses.add(List.of(found.accepted(), found.patchSeconds())));
        }
        if (step.usesStations() && !project.stations().equals(Stations.NONE)) {
            layout.channels()
                    .forEach(channel -> uses.add(List.of(
                            project.stations().find(channel.id()),
                            project.stations().sensors(channel.id()))));
        }
        files.forEach(path -> InputFiles.list(List.of(path)).forEach(file -> uses.add(head(file))));
        return type.line(step) + (uses.isEmpty() ? "" : " # " + digest(uses.toString()));
    }

    private static String head(InputFile file) {
        try (InputStream in = Files.newInputStream(file.path())) {
            return file.sizeBytes() + " " + Arrays.hashCode(in.readNBytes(FILE_HEAD_BYTES));
        } catch (IOException cause) {
            throw FileErrors.reading(file.path(), cause);
        }
    }

    private static String contents(Recording input) {
        StringBuilder text = new StringBuilder();
        for (int channel : input.layout().allChannels()) {
            Channel about = input.layout().channels().get(channel);
            text.append(about.unit()).append(' ').append(Double.doubleToLongBits(about.gain()));
            List<Span> covered = input.coverage(channel);
            covered.forEach(
                    span -> text.append(' ').append(span.from()).append(' ').append(span.to()));
            for (int probe = 0; probe < PROBES && !covered.isEmpty(); probe++) {
                Span stretch = covered.get(probe * covered.size() / PROBES);
                long from = stretch.from() + stretch.length() * (2 * probe + 1) / (2 * PROBES);
                text.append(' ').append(Arrays.hashCode(input.read(channel, Span.ofLength(from, PROBE_SAMPLES))));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)), 0, 8);
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("Every Java has SHA-256", absent);
        }
    }
}
