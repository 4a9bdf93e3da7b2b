package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.RawLink;

/** {@code [=name words]_}. The markup has already split the words, since it must know where the link ends. */
final class BracketSyntax implements LinkSyntax {
    @Override
    public String name() {
        return "bracket";
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        return false;
    }

    @Override
    public boolean claims(RawLink written, CommandIndex index) {
        return written instanceof RawLink.Bracket;
    }

    @Override
    public Optional<String> likelyCause(Rule rule, RawLink written) {
        return Optional.of("put a value that has a space in straight double quotes")
                .filter(advice -> rule == Rule.TOO_MANY_ARGUMENTS);
    }

    @Override
    public Call read(RawLink written, CommandIndex index, Path file) throws UnparsableLinkException {
        RawLink.Bracket bracket = (RawLink.Bracket) written;
        return Call.of(bracket.name(), "[=", arguments(bracket.words()));
    }

    static List<Call.RawArgument> arguments(List<RawLink.Word> words) {
        return words.stream()
                .map(word -> Call.RawArgument.text(word.name(), word.value()))
                .toList();
    }
}
