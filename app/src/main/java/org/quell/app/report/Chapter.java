package org.quell.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quell.recording.DataException;
import org.quell.step.ParameterException;
import org.quell.work.Cancellation;

/**
 * One section of a report.
 *
 * @param findings its sentences for the report's opening
 */
public record Chapter(String title, List<String> findings, List<Item> items) {
    /** A chapter while it is being written. What it holds is kept if a later measurement is refused. */
    public static final class Notes {
        private final List<String> findings = new ArrayList<>();
        private final List<Item> items = new ArrayList<>();

        /** A sentence that stands both here and in the opening. */
        public void finding(String sentence) {
            findings.add(sentence);
            say(sentence);
        }

        public void say(String text) {
            add(new Item.Prose(text));
        }

        public void add(Item item) {
            items.add(item);
        }

        public void table(List<String> headings, Stream<List<String>> rows) {
            add(new Item.Tabular(Stream.concat(Stream.of(headings), rows).toList()));
        }
    }

    /** Writes a chapter, which ends with the reason if the data do not allow all of it. */
    static Chapter of(String title, Consumer<Notes> writer) {
        Cancellation.check();
        Notes notes = new Notes();
        try {
            writer.accept(notes);
        } catch (DataException | ParameterException refusal) {
            String why = String.valueOf(refusal.getMessage());
            notes.say((notes.items.isEmpty() ? "This section could not be made. " : "The rest could not be made. ")
                    + why
                    + (why.endsWith(".") ? "" : "."));
        }
        return new Chapter(title, List.copyOf(notes.findings), List.copyOf(notes.items));
    }
}
