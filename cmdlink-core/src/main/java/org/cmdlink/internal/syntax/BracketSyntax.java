package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.RawLink;

/**
 * Parses bracket links, such as {@code [=app.open a.txt]_}. The markup has already split the text into words, because
 * it has to know where the link ends.
 */
final class BracketSyntax implements LinkSyntax {
    @Override
    public String name() {
        return "bracket";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return false;
    }

    @Override
    public boolean recognizes(RawLink rawLink, CommandIndex index) {
        return rawLink instanceof RawLink.Bracket;
    }

    @Override
    public Optional<String> likelyCause(Rule rule, RawLink rawLink) {
        if (rule == Rule.TOO_MANY_ARGUMENTS) {
            return Optional.of("put a value that has a space in straight double quotes");
        }
        return Optional.empty();
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        RawLink.Bracket bracket = (RawLink.Bracket) rawLink;
        return Call.of(bracket.name(), "[=", toArguments(bracket.arguments()));
    }

    static List<Call.RawArgument> toArguments(List<RawLink.Argument> words) {
        return words.stream()
                .map(word -> Call.RawArgument.text(word.name(), word.value()))
                .toList();
    }
}
