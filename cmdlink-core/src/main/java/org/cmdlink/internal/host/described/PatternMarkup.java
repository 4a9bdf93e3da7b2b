package org.cmdlink.internal.host.described;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.AddressForm;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.PatternForm;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.StepLimitedText;

/** Finds the matches of the catalog's patterns in a file's raw text. Another tool expands them, so they are never rewritten. */
record PatternMarkup(List<PatternForm> forms) implements Markup {
    /** Matches a suppression comment in a file whose syntax is not known, such as {@code # cmdlink-ignore}. */
    private static final Pattern COMMENT =
            Pattern.compile("(?m)^\\h*+(?:#|//|<!--)\\h*+(" + ScanResult.COMMENT_PREFIX + ".*?)(?:-->)?\\h*+$");

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        MappedText text = MappedText.of(source);
        for (PatternForm form : forms) {
            Matcher match = form.pattern()
                    .matcher(new StepLimitedText(
                            source.text(),
                            "the pattern " + Phrases.quote(form.pattern().pattern())));
            while (match.find()) {
                toLink(form, match, text)
                        .ifPresent(link -> scan.add(
                                LinkOccurrence.of(source.span(match.start(), match.end()), link, LinkReplacer.KEEP)));
            }
        }
        if (ForwardSearch.contains(source.text(), ScanResult.COMMENT_PREFIX)) {
            COMMENT.matcher(source.text())
                    .results()
                    .forEach(comment -> scan.addComment(source.span(comment.start(), comment.end()), comment.group(1)));
        }
        return scan;
    }

    /** Returns empty for a match that has no text, or that leaves out an optional group {@code command}. */
    private static Optional<RawLink> toLink(PatternForm form, Matcher match, MappedText text) {
        CommandName fixed = form.command();
        Optional<MappedText> name = fixed == null
                ? group(AddressForm.COMMAND, match, text)
                : Optional.of(text.slice(match.start(), match.end()));
        List<RawLink.Argument> arguments = new ArrayList<>();
        for (String parameter : form.argumentGroups()) {
            // The link does not spell the parameter's name, so a problem with the name points at the value.
            group(parameter, match, text)
                    .ifPresent(value -> arguments.add(new RawLink.Argument(
                            MappedText.builder(text.source())
                                    .appendReplacement(
                                            parameter,
                                            value.span().start(),
                                            value.span().end())
                                    .build(),
                            value)));
        }
        return name.filter(found -> match.end() > match.start())
                .map(found -> new RawLink.Match(
                        found,
                        fixed == null ? null : fixed.toString(),
                        arguments,
                        fixed != null || !form.argumentGroups().isEmpty()));
    }

    private static Optional<MappedText> group(String name, Matcher match, MappedText text) {
        return match.start(name) < 0 ? Optional.empty() : Optional.of(text.slice(match.start(name), match.end(name)));
    }
}
