package org.cmdlink.internal.run.goal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.ParameterSpec;
import org.cmdlink.internal.catalog.Signature;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.report.ReportedLink;
import org.cmdlink.internal.report.output.FilteredPage;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.Phrases;
import org.jspecify.annotations.Nullable;

/** Writes the command reference, {@code catalog.html}, as a self-contained page. */
final class ReferencePage {
    /** A command, the index that declares it, and the links that call it. */
    record Item(CommandSpec command, CommandIndex index, List<ReportedLink> uses) {}

    private final SourceReader reader;
    private final StringBuilder html = new StringBuilder();

    private ReferencePage(SourceReader reader) {
        this.reader = reader;
    }

    static void write(Collection<Item> items, SourceReader reader, Writer out) throws IOException {
        FilteredPage.write(
                "Command reference",
                Phrases.count(items.size(), "command"),
                items.stream().map(item -> new ReferencePage(reader).renderItem(item)),
                out);
    }

    private String renderItem(Item item) {
        CommandSpec command = item.command;
        String name = command.name().toString();
        html.append("<details class=\"item\" id=\"")
                .append(HtmlText.escapeAttribute(name))
                .append("\"><summary><code>")
                .append(HtmlText.escapeText(name))
                .append("</code> ");
        html.append(HtmlText.escapeText(requireNonNullElse(command.title(), "")));
        html.append(command.deprecated() ? " <span class=\"warning\">deprecated</span>" : "");
        html.append(" <small>")
                .append(item.uses.isEmpty() ? "unused" : Phrases.count(item.uses.size(), "use"))
                .append("</small></summary>\n");
        addParagraph("", command.description());
        addParagraph("Replaced by ", command.replacedBy());
        addParagraph("Leads to ", command.href() == null ? null : command.href().text());
        Path file = command.origin().file();
        addParagraph(
                "Declared in ",
                file == null || !file.getFileSystem().equals(reader.folder().getFileSystem())
                        ? command.origin().name()
                        : reader.nameOf(file));
        addParameters(command.signature());
        html.append("<h2>Links to paste</h2><table class=\"paste\">");
        SampleLinks.of(command, item.index)
                .forEach((form, text) -> html.append("<tr><th>")
                        .append(form)
                        .append("<td><code>")
                        .append(HtmlText.escapeText(text))
                        .append("</code>"));
        html.append("</table>\n");
        if (!item.uses.isEmpty()) {
            html.append("<h2>Used at</h2><ul>");
            item.uses.forEach(use -> html.append("<li><code>")
                    .append(HtmlText.escapeText(use.position().toString()))
                    .append("</code>"));
            html.append("</ul>");
        }
        return html.append("</details>\n").toString();
    }

    private void addParameters(Signature signature) {
        if (signature.parameters().isEmpty()) {
            addParagraph("", signature.acceptsAny() ? "Its arguments are not checked." : "It takes no arguments.");
            return;
        }
        html.append("<h2>Parameters</h2><table>");
        for (ParameterSpec parameter : signature.parameters()) {
            String facts = (parameter.isRequired() ? "Required: " : "Optional: ")
                    + parameter.type().description()
                    + (parameter.defaultValue() == null ? "." : ", by default " + parameter.defaultValue() + ".");
            String description = Stream.of(parameter.title(), parameter.description())
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(": "));
            html.append("<tr><th><code>")
                    .append(HtmlText.escapeText(parameter.name()))
                    .append("</code><td>")
                    .append(HtmlText.escapeText(facts))
                    .append("<td>")
                    .append(HtmlText.escapeText(description));
        }
        html.append("</table>\n");
    }

    private void addParagraph(String prefix, @Nullable String text) {
        if (text != null) {
            html.append("<p>").append(prefix).append(HtmlText.escapeText(text)).append("</p>");
        }
    }
}
