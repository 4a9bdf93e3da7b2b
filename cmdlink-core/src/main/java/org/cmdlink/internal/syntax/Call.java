package org.cmdlink.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * What a link asks for, before the catalog is consulted.
 *
 * @param nameAt where the name, or what stands for it, is written
 * @param hostId whether the name is a host's id, which is taken whole and looked up in all catalogs
 * @param lead what is written just before the name, which a repair of the name checks and keeps; null if the name is not written
 * @param mistakes what is wrong with the way it is written
 * @param options what a link element may take from it, unless the command has a parameter of that name
 * @param messages what to tell the reader afterwards, by outcome: {@code completion} and {@code error}
 * @param mention whether it only names its command, and so has no arguments to check
 */
public record Call(
        CommandName name,
        SourceSpan nameAt,
        boolean hostId,
        @Nullable String lead,
        List<RawArgument> arguments,
        List<Mistake> mistakes,
        Set<String> options,
        Map<String, String> messages,
        boolean mention) {

    /**
     * An argument. Without a name it goes by its position.
     *
     * @param nameAt null where the link does not spell the name
     * @param written the value's text; for a typed one, its JSON
     */
    public record RawArgument(
            @Nullable String name, @Nullable SourceSpan nameAt, Value value, MappedText written) {
        public static RawArgument of(@Nullable MappedText name, Value value, MappedText written) {
            return name == null
                    ? positional(value, written)
                    : new RawArgument(name.text(), name.span(), value, written);
        }

        public static RawArgument text(@Nullable MappedText name, MappedText value) {
            return of(name, new Value.Text(value.text()), value);
        }

        public static RawArgument positional(Value value, MappedText written) {
            return new RawArgument(null, null, value, written);
        }

        /** Text for a parameter that the link's form implies. */
        public static RawArgument implied(String name, MappedText value) {
            return new RawArgument(name, null, new Value.Text(value.text()), value);
        }

        /** Where its name is written, or else its value. */
        public SourceSpan head() {
            return nameAt == null ? written.span() : nameAt;
        }
    }

    /** A call in one of cmdlink's own syntaxes, where a name may have a catalog. */
    public static Call of(MappedText name, String lead, List<RawArgument> arguments) throws UnparsableLinkException {
        CommandName parsed = CommandName.parse(name.text())
                .orElseThrow(() -> UnparsableLinkException.malformed(
                        name,
                        name.text().isEmpty()
                                ? "the link names no command"
                                : Phrases.quote(name.text()) + " is no command name",
                        "write the name as id, or as catalog:id"));
        return new Call(parsed, name.span(), false, lead, arguments, List.of(), Set.of(), Map.of(), false);
    }

    /** A call in a host's syntax. */
    public static Call ofHost(MappedText id, String lead, List<RawArgument> arguments, List<Mistake> mistakes) {
        return new Call(
                CommandName.of(id.text()), id.span(), true, lead, arguments, mistakes, Set.of(), Map.of(), false);
    }

    /** A call whose link does not spell the command's name, but something that stands for it. */
    public static Call ofToken(
            CommandName name, MappedText token, List<RawArgument> arguments, List<Mistake> mistakes) {
        return new Call(name, token.span(), false, null, arguments, mistakes, Set.of(), Map.of(), false);
    }

    public Call withOptions(Set<String> names) {
        return new Call(name, nameAt, hostId, lead, arguments, mistakes, names, messages, mention);
    }

    public Call withMessages(Map<String, String> texts) {
        return new Call(name, nameAt, hostId, lead, arguments, mistakes, options, texts, mention);
    }

    /** One whose arguments are only made later, of some text. */
    public Call withUnknownArguments(SourceSpan text) {
        return new Call(
                name,
                nameAt,
                hostId,
                lead,
                List.of(RawArgument.positional(new Value.Variable(text.text()), MappedText.of(text))),
                mistakes.stream()
                        .filter(mistake -> !Placeholders.containsAny(mistake.message()))
                        .toList(),
                options,
                messages,
                true);
    }

    /** One of an action that its syntax knows by itself, and that no catalog declares. */
    public Call asHostsOwn() {
        return new Call(name, nameAt, true, null, arguments, mistakes, options, messages, mention);
    }

    /** Whether it is {@link #asHostsOwn such a one}. */
    public boolean isHostsOwn() {
        return hostId && lead == null;
    }

    public Call asMention() {
        return new Call(name, nameAt, hostId, lead, arguments, mistakes, options, messages, true);
    }

    /** Whether its arguments can't be trusted, so that checking them would only repeat one mistake. */
    public boolean isMalformed() {
        return mistakes.stream().anyMatch(mistake -> mistake.rule() == Rule.MALFORMED_LINK);
    }
}
