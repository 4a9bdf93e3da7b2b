package org.cmdlink.internal.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.link.Written;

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
    public boolean claims(Written written, CommandIndex index) {
        return written instanceof Written.Bracket;
    }

    @Override
    public Optional<String> likelySlip(Rule rule, Written written) {
        return Optional.of("put a value that has a space in straight double quotes")
                .filter(advice -> rule == Rule.TOO_MANY_ARGUMENTS);
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        Written.Bracket bracket = (Written.Bracket) written;
        return Call.of(bracket.name(), "[=", arguments(bracket.words()));
    }

    static List<Call.Given> arguments(List<Written.Word> words) {
        return words.stream()
                .map(word -> Call.Given.text(word.name(), word.value()))
                .toList();
    }
}
