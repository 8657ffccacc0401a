package org.quell.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.parser.Parser;
import org.quell.app.cli.options.Terminal;
import picocli.CommandLine;

/** The {@code quell} commands that a page of the manual shows. */
record DocsExamples(String page, List<String> lines, List<String> mentions) {
    /** A line's prompt, its variables and the launcher, before the arguments. */
    private static final Pattern CALL = Pattern.compile("(?:\\$ )?(?:\\w+=(?:'[^']*'|\\S*) )*(?:\\./)?quell(?: (.*))?");

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

    static List<DocsExamples> all(Path root) throws IOException {
        List<DocsExamples> pages = new ArrayList<>(List.of(read(root.resolve("README.md"))));
        try (Stream<Path> files = Files.list(root.resolve("docs"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static CommandLine parser(List<String> arguments) {
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        return Cli.parser(arguments, new Terminal(silence, silence, false), new CliTest.FakeDesktop());
    }

    /** A line's arguments as a shell would split them, still quoted, without its comment. */
    static List<String> words(String line) {
        Matcher call = CALL.matcher(line);
        if (!call.matches()) {
            throw new IllegalArgumentException("Not a plain call of quell: " + line);
        }
        return WORD.matcher(Objects.requireNonNullElse(call.group(1), ""))
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !word.startsWith("#"))
                .toList();
    }

    static String unquoted(String word) {
        return word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2");
    }

    private static DocsExamples read(Path file) throws IOException {
        DocsExamples found = new DocsExamples(file.getFileName().toString(), new ArrayList<>(), new ArrayList<>());
        Parser.builder().build().parse(Files.readString(file)).accept(new AbstractVisitor() {
            @Override
            public void visit(FencedCodeBlock block) {
                found.take(block.getLiteral());
            }

            @Override
            public void visit(IndentedCodeBlock block) {
                found.take(block.getLiteral());
            }

            @Override
            public void visit(Code code) {
                if (CALL.matcher(code.getLiteral()).matches()) {
                    found.mentions.add(code.getLiteral());
                }
            }
        });
        return found;
    }

    private void take(String block) {
        block.replace("\\\n", " ")
                .lines()
                .flatMap(line -> Stream.of(line.split(" && ", -1)))
                .map(line -> line.strip().replaceAll(" +", " "))
                // A call in a pipe or a loop is taken too, so that it fails and is not passed over.
                .filter(line -> CALL.matcher(line).matches() || line.matches("[^#]*[|;(] ?(do )?(\\./)?quell .*"))
                .forEach(lines::add);
    }
}
