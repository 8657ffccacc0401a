package org.quell.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quell.app.feature.Features;
import org.quell.history.internal.Pipeline;
import org.quell.history.internal.Project;
import org.quell.recording.Block;
import org.quell.recording.Channel;
import org.quell.recording.ChannelId;
import org.quell.recording.Contents;
import org.quell.recording.Layout;
import org.quell.recording.Recording;
import org.quell.recording.Sampling;
import org.quell.recording.Source;
import org.quell.recording.Span;
import org.quell.recording.Stations;
import org.quell.scoring.internal.TestPlan;
import org.quell.statistics.internal.Excerpts;
import org.quell.statistics.internal.Glitches;
import org.quell.viewer.internal.print.Markup;
import org.quell.work.Cache;
import org.quell.work.Progress;
import org.quell.work.Warnings;

class ReportTest {
    /** Ten days of two channels, which count the samples that are read. */
    private static final class Archive implements Source, Recording {
        private final AtomicLong read = new AtomicLong();

        @Override
        public String title() {
            return "<b>&";
        }

        @Override
        public boolean synthetic() {
            return true;
        }

        @Override
        public Opened open(Cache cache, Progress progress, Warnings warnings) {
            return new Opened(this, Stations.NONE, List.of());
        }

        @Override
        public Layout layout() {
            return new Layout(
                    Stream.of("A", "B")
                            .map(code -> Channel.inCounts(new ChannelId("XX", code, "", "DPZ")))
                            .toList(),
                    new Sampling(0, 500),
                    500L * 864_000);
        }

        @Override
        public List<Span> coverage(int channel) {
            return List.of(new Span(0, 1000), Span.ofLength(500L * 400_000, 10_000));
        }

        @Override
        public Block read(int[] channels, Span span) {
            read.addAndGet(span.length());
            float[][] rows = new float[channels.length][span.size()];
            Random random = new Random(span.from());
            for (float[] row : rows) {
                for (int i = 0; i < row.length; i++) {
                    row[i] = (float) random.nextGaussian();
                }
            }
            return new Block(span, rows);
        }
    }

    @Test
    void aSparseArchiveIsMeasuredWhereItHasDataAndSaysSo() {
        Archive archive = new Archive();
        Project project = Project.of(archive);
        Subject subject = new Subject(
                project,
                new Pipeline(Cache.withBudget(1 << 24)).resolve(project, Progress.NONE),
                Contents.NONE,
                Excerpts.whole(0, 864_000),
                TestPlan.USUAL,
                Glitches.NONE);
        String html = new String(
                HtmlReport.bytes(Report.of(subject, Features.chapters(), Progress.NONE, new Warnings())),
                StandardCharsets.UTF_8);
        assertThat(html)
                .contains("These data are synthetic", "Over all of 400000–400020 s", Markup.escape("<b>&"))
                .doesNotContain("<b>");
        assertThat(archive.read.get()).isLessThan(200_000);
    }
}
